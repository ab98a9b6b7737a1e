import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'api-keys', Component: lazy(() => import('./api-keys-page')) },
];

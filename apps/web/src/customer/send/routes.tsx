import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'send', Component: lazy(() => import('./send-page')) },
];

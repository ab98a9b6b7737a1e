import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'requests', Component: lazy(() => import('./requests')) },
];

import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const reportRoutes: RouteObject[] = [
  { path: 'reports', Component: lazy(() => import('./month-page')) },
  { path: 'reports/trial-balance', Component: lazy(() => import('./trial-balance-page')) },
  { path: 'reports/exports', Component: lazy(() => import('./exports-page')) },
];

import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const dashboardRoutes: RouteObject[] = [
  { index: true, Component: lazy(() => import('./dashboard-page')) },
];

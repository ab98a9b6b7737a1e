import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'audit', Component: lazy(() => import('./audit-page')) },
];

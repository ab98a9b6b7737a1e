import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'refunds', Component: lazy(() => import('./refunds')) },
];

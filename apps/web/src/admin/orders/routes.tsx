import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'orders', Component: lazy(() => import('./orders')) },
  { path: 'orders/:id', Component: lazy(() => import('./order')) },
];

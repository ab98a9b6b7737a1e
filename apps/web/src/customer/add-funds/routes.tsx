import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'add-funds', Component: lazy(() => import('./add-funds-page')) },
];

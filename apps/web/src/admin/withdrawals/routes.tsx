import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'withdrawals', Component: lazy(() => import('./queue')) },
];

import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'charges', Component: lazy(() => import('./charges')) },
  { path: 'debts', Component: lazy(() => import('./debts')) },
];

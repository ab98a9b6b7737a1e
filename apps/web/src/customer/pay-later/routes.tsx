import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'pay-later', Component: lazy(() => import('./pay-later')) },
];

import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'qr', Component: lazy(() => import('./my-code-page')) },
  { path: 'pay', Component: lazy(() => import('./pay-page')) },
];

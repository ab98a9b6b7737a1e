import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'messages', Component: lazy(() => import('./messages-page')) },
];

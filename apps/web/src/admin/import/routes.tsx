import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'import', Component: lazy(() => import('./import-page')) },
];

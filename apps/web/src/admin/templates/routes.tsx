import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'templates', Component: lazy(() => import('./templates-page')) },
  { path: 'templates/:id', Component: lazy(() => import('./template-page')) },
];

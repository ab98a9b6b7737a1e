import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'requests', Component: lazy(() => import('./requests-page')) },
  { path: 'requests/new', Component: lazy(() => import('./new-request-page')) },
  { path: 'requests/:id', Component: lazy(() => import('./request-page')) },
];

import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'settings/:group?', Component: lazy(() => import('./settings-page')) },
];

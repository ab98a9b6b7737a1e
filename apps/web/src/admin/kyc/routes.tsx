import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'kyc', Component: lazy(() => import('./queue')) },
  { path: 'kyc/:id', Component: lazy(() => import('./submission')) },
];

import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'ledger', Component: lazy(() => import('./ledger-page')) },
];

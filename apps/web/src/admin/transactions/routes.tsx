import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const transactionRoutes: RouteObject[] = [
  { path: 'transactions', Component: lazy(() => import('./transactions-page')) },
  { path: 'transactions/:id', Component: lazy(() => import('./transaction-page')) },
  { path: 'transfers', Component: lazy(() => import('./transfers-page')) },
];

import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const customerRoutes: RouteObject[] = [
  { path: 'customers', Component: lazy(() => import('./customers-page')) },
  {
    path: 'customers/:id',
    Component: lazy(() => import('./customer-page')),
    children: [
      { index: true, Component: lazy(() => import('./overview')) },
      { path: 'statement', Component: lazy(() => import('./statement')) },
      { path: 'messages', Component: lazy(() => import('./deliveries')) },
    ],
  },
];

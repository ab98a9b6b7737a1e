import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'webhooks', Component: lazy(() => import('./webhooks-page')) },
  { path: 'webhooks/:id', Component: lazy(() => import('./webhook-page')) },
];

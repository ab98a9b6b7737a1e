import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: 'woocommerce', Component: lazy(() => import('./woocommerce-page')) },
];

import { lazy } from 'react';
import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [{ path: 'gifts', Component: lazy(() => import('./gifts')) }];

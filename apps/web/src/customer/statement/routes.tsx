import { lazy } from 'react';
import type { RouteObject } from 'react-router';

const StatementPage = lazy(() => import('./statement-page'));

export const routes: RouteObject[] = [{ path: 'statement', element: <StatementPage /> }];

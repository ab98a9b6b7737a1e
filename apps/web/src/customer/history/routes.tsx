import { lazy } from 'react';
import type { RouteObject } from 'react-router';

const HistoryPage = lazy(() => import('./history-page'));

export const routes: RouteObject[] = [{ path: 'history', element: <HistoryPage /> }];

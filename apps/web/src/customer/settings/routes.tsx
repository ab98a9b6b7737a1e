import { lazy } from 'react';
import type { RouteObject } from 'react-router';

const SettingsPage = lazy(() => import('./settings-page'));

export const routes: RouteObject[] = [{ path: 'settings', element: <SettingsPage /> }];

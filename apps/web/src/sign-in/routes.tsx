import { lazy } from 'react';
import type { RouteObject } from 'react-router';

/** The pages that are open to anyone. */
export const routes: RouteObject[] = [
  { path: 'sign-in', Component: lazy(() => import('./sign-in-page')) },
  { path: 'register', Component: lazy(() => import('./register-page')) },
  { path: 'verify-email', Component: lazy(() => import('./verify-email-page')) },
  { path: 'confirm-mailbox', Component: lazy(() => import('./confirm-mailbox-page')) },
  { path: 'confirm-change', Component: lazy(() => import('./confirm-change-page')) },
  { path: 'forgot-password', Component: lazy(() => import('./forgot-password-page')) },
  { path: 'reset-password', Component: lazy(() => import('./reset-password-page')) },
  { path: 'setup', Component: lazy(() => import('./set-up-page')) },
];

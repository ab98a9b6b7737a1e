import { lazy } from 'react';
import type { RouteObject } from 'react-router';

const SignIn = lazy(() => import('./sign-in-page'));
const Register = lazy(() => import('./register-page'));
const VerifyEmail = lazy(() => import('./verify-email-page'));
const ConfirmMailbox = lazy(() => import('./confirm-mailbox-page'));
const ConfirmChange = lazy(() => import('./confirm-change-page'));
const ForgotPassword = lazy(() => import('./forgot-password-page'));
const ResetPassword = lazy(() => import('./reset-password-page'));
const SetUp = lazy(() => import('./set-up-page'));

/** The pages that are open to anyone. */
export const routes: RouteObject[] = [
  { path: 'sign-in', element: <SignIn /> },
  { path: 'register', element: <Register /> },
  { path: 'verify-email', element: <VerifyEmail /> },
  { path: 'confirm-mailbox', element: <ConfirmMailbox /> },
  { path: 'confirm-change', element: <ConfirmChange /> },
  { path: 'forgot-password', element: <ForgotPassword /> },
  { path: 'reset-password', element: <ResetPassword /> },
  { path: 'setup', element: <SetUp /> },
];

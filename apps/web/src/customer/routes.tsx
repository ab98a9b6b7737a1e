import { lazy } from 'react';
import type { RouteObject } from 'react-router';
import { NotFound } from '../kit/page';
import { WALLET } from '../session/paths';
import { HomePage } from './home/home-page';
import { More } from './shell/menu';

/** The pages of a signed-in customer, relative to /my-account/wallet. */
export const routes: RouteObject[] = [
  // The first screen is not lazy, which saves it a round trip.
  { index: true, element: <HomePage /> },
  { path: 'history', Component: lazy(() => import('./history/history-page')) },
  { path: 'statement', Component: lazy(() => import('./statement/statement-page')) },
  { path: 'settings', Component: lazy(() => import('./settings/settings-page')) },
  { path: 'add-funds', Component: lazy(() => import('./add-funds/add-funds-page')) },
  { path: 'gifts', Component: lazy(() => import('./gifts/gifts-page')) },
  { path: 'qr', Component: lazy(() => import('./qr/my-code-page')) },
  { path: 'pay', Component: lazy(() => import('./qr/pay-page')) },
  { path: 'requests', Component: lazy(() => import('./requests/requests-page')) },
  { path: 'requests/new', Component: lazy(() => import('./requests/new-request-page')) },
  { path: 'requests/:id', Component: lazy(() => import('./requests/request-page')) },
  { path: 'send', Component: lazy(() => import('./send/send-page')) },
  { path: 'identity', Component: lazy(() => import('./identity/identity')) },
  { path: 'withdrawals', Component: lazy(() => import('./withdrawals/withdrawals')) },
  { path: 'refunds', Component: lazy(() => import('./refunds/refunds')) },
  { path: 'pay-later', Component: lazy(() => import('./pay-later/pay-later')) },
  { path: 'more', element: <More /> },
  { path: '*', element: <NotFound home={WALLET} /> },
];

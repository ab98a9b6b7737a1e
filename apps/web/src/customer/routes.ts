import type { RouteObject } from 'react-router';
import { routes as addFunds } from './add-funds/routes';
import { routes as gifts } from './gifts/routes';
import { routes as qr } from './qr/routes';
import { routes as requests } from './requests/routes';
import { routes as send } from './send/routes';
import { routes as history } from './history/routes';
import { routes as home } from './home/routes';
import { routes as settings } from './settings/routes';
import { routes as statement } from './statement/routes';
import { routes as shell } from './shell/routes';
import { routes as identity } from './identity/routes';
import { routes as withdrawals } from './withdrawals/routes';
import { routes as refunds } from './refunds/routes';
import { routes as payLater } from './pay-later/routes';

/** The pages of a signed-in customer, relative to /my-account/wallet. */
export const routes: RouteObject[] = [
  ...home,
  ...history,
  ...statement,
  ...settings,
  ...shell,
  ...addFunds,
  ...gifts,
  ...qr,
  ...requests,
  ...send,
  ...identity,
  ...withdrawals,
  ...refunds,
  ...payLater,
];

import type { RouteObject } from 'react-router';
import { dashboardRoutes } from './dashboard/routes';
import { customerRoutes } from './customers/routes';
import { reportRoutes } from './reports/routes';
import { transactionRoutes } from './transactions/routes';
import { routes as kyc } from './kyc/routes';
import { routes as withdrawals } from './withdrawals/routes';
import { routes as refunds } from './refunds/routes';
import { routes as requests } from './requests/routes';
import { routes as gifts } from './gifts/routes';
import { routes as products } from './products/routes';
import { routes as orders } from './orders/routes';
import { routes as charges } from './charges/routes';
import { routes as woocommerce } from './woocommerce/routes';
import { routes as settings } from './settings/routes';
import { routes as templates } from './templates/routes';
import { routes as apiKeys } from './api-keys/routes';
import { routes as webhooks } from './webhooks/routes';
import { routes as messages } from './messages/routes';
import { routes as audit } from './audit/routes';
import { routes as imports } from './import/routes';
import { routes as ledger } from './ledger/routes';

/** Every feature's pages, with paths relative to /admin. */
export const routes: RouteObject[] = [
  // One line for each feature.
  ...dashboardRoutes,
  ...customerRoutes,
  ...reportRoutes,
  ...transactionRoutes,
  ...kyc,
  ...withdrawals,
  ...refunds,
  ...requests,
  ...gifts,
  ...products,
  ...orders,
  ...charges,
  ...woocommerce,
  ...settings,
  ...templates,
  ...apiKeys,
  ...webhooks,
  ...messages,
  ...audit,
  ...imports,
  ...ledger,
];

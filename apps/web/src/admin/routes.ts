import type { RouteObject } from 'react-router';
import { dashboardRoutes } from './dashboard/routes';
import { customerRoutes } from './customers/routes';
import { reportRoutes } from './reports/routes';
import { transactionRoutes } from './transactions/routes';

/** Every feature's pages, with paths relative to /admin. */
export const routes: RouteObject[] = [
  // One line for each feature.
  ...dashboardRoutes,
  ...customerRoutes,
  ...reportRoutes,
  ...transactionRoutes,
];

import type { RouteObject } from 'react-router';
import { routes as shell } from './shell/routes';

/** The pages of a signed-in customer, relative to /my-account/wallet. */
export const routes: RouteObject[] = [...shell];

import type { RouteObject } from 'react-router';
import { HomePage } from './home-page';

/** Not lazy: it is the first screen, and would cost one more round trip. */
export const routes: RouteObject[] = [{ index: true, element: <HomePage /> }];

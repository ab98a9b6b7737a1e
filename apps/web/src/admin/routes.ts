import type { RouteObject } from 'react-router';

/** Every feature's pages, with paths relative to /admin. */
export const routes: RouteObject[] = [
  // One line for each feature.
];

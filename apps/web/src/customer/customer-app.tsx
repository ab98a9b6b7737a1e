import type { ReactNode } from 'react';
import { useRoutes } from 'react-router';
import { SignedIn } from '../session/me';
import { routes as publicRoutes } from '../sign-in/routes';
import { routes } from './routes';
import { Shell } from './shell/shell';

export default function CustomerApp(): ReactNode {
  return useRoutes([
    ...publicRoutes,
    {
      element: (
        <SignedIn>
          <Shell />
        </SignedIn>
      ),
      children: routes,
    },
  ]);
}

import type { ReactNode } from 'react';
import { useRoutes } from 'react-router';
import { NotFound } from '../kit/page';
import { SignedIn } from '../session/me';
import { routes } from './routes';
import { Shell } from './shell/shell';

const PAGES = [
  {
    element: <Shell />,
    children: [...routes, { path: '*', element: <NotFound home="/admin" /> }],
  },
];

export default function AdminApp(): ReactNode {
  return <SignedIn>{useRoutes(PAGES)}</SignedIn>;
}

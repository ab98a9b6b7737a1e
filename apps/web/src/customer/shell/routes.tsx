import type { RouteObject } from 'react-router';
import { NotFound } from '../../kit/page';
import { WALLET } from '../../session/places';
import { More } from './menu';

export const routes: RouteObject[] = [
  { path: 'more', element: <More /> },
  { path: '*', element: <NotFound home={WALLET} /> },
];

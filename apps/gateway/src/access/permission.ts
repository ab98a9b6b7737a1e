import { type Actor, type Caller, refuse } from '@wallet/contracts';
import { notSignedIn, Rejection } from '../kit/refusals';
import type { RouteSpec } from '../kit/route';

const REACH: Partial<Record<Actor['via'], readonly RouteSpec['namespace'][]>> = {
  session: ['C', 'P', 'A', 'root'],
  plugin: ['C', 'P', 'A', 'root'],
  application_password: ['C', 'P'],
  api_key: ['A', 'P', 'root'],
  cli: ['A', 'P', 'root'],
};

const forbidden = (message: string): Rejection => new Rejection(refuse('rest_forbidden', message));

/** Throws unless the caller's proof, role and scope all reach the route. */
export function checkPermission(
  { access, namespace, method }: RouteSpec,
  caller: Caller | null,
): void {
  if (access === 'anyone') return;
  if (!caller) throw notSignedIn();
  const { actor, key } = caller;
  if (!REACH[actor.via]?.includes(namespace))
    throw forbidden('This kind of credentials cannot be used on this route.');

  const needed = method === 'GET' ? 'read' : 'write';
  if (key && key.scope !== 'read_write' && key.scope !== needed)
    throw new Rejection(refuse('invalid_credentials', `This API key lacks the ${needed} scope.`));

  if (access === 'administrator' && actor.staff !== 'administrator')
    throw forbidden('Only an administrator may do this.');
  if ((access !== 'signed-in' || namespace === 'A') && !actor.staff)
    throw forbidden('Only staff may do this.');
}

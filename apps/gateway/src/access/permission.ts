import {
  type Actor,
  type Caller,
  isForReading,
  isGeneralScope,
  type Permission,
  refuse,
} from '@wallet/contracts';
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

/** Throws if the caller has an API key that lacks the permission. */
export function requirePermission(caller: Caller | null, permission: Permission): void {
  const key = caller?.key;
  if (!key || key.permissions.includes(permission)) return;
  if (!isGeneralScope(key.scope))
    throw forbidden(`This API key lacks the permission ${permission}.`);
  const needed = isForReading(permission) ? 'read' : 'write';
  throw new Rejection(refuse('invalid_credentials', `This API key lacks the ${needed} scope.`));
}

/** Throws unless the caller's proof, role and permissions all reach the route. */
export function checkPermission(
  { access, namespace, permissions }: RouteSpec,
  caller: Caller | null,
): void {
  if (access === 'anyone') return;
  if (!caller) throw notSignedIn();
  const { actor } = caller;
  if (!REACH[actor.via]?.includes(namespace))
    throw forbidden('This kind of credentials cannot be used on this route.');

  for (const permission of permissions) requirePermission(caller, permission);

  if (access === 'administrator' && actor.staff !== 'administrator')
    throw forbidden('Only an administrator may do this.');
  if ((access !== 'signed-in' || namespace === 'A') && !actor.staff)
    throw forbidden('Only staff may do this.');
}

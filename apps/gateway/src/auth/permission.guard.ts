import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import {
  type Actor,
  isForReading,
  isGeneralScope,
  type Permission,
  refuse,
} from '@wallet/contracts';
import { type ApiRequest, requestIn } from '../common/api-request';
import { ApiException, notSignedIn } from '../common/api.exception';
import { CUSTOMER_API, type Namespace, SHARED_API, STAFF_API } from '../common/namespaces';

/** Where each kind of credentials may be used. */
const USABLE_IN: Partial<Record<Actor['via'], readonly Namespace[]>> = {
  session: [CUSTOMER_API, SHARED_API, STAFF_API, 'root'],
  plugin: [CUSTOMER_API, SHARED_API, STAFF_API, 'root'],
  application_password: [CUSTOMER_API, SHARED_API],
  api_key: [SHARED_API, STAFF_API, 'root'],
  cli: [SHARED_API, STAFF_API, 'root'],
};

const forbidden = (message: string): ApiException =>
  new ApiException(refuse('rest_forbidden', message));

/** Throws if the caller has an API key that lacks the permission. */
export function requirePermission({ identity }: ApiRequest, permission: Permission): void {
  const key = identity.caller?.key;
  if (!key || key.permissions.includes(permission)) return;
  if (!isGeneralScope(key.scope))
    throw forbidden(`This API key lacks the permission ${permission}.`);
  const needed = isForReading(permission) ? 'read' : 'write';
  throw new ApiException(refuse('invalid_credentials', `This API key lacks the ${needed} scope.`));
}

/** Holds the caller to a route's namespace, `@Permissions` and `@Roles`, in that order. */
@Injectable()
export class PermissionGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const request = requestIn(context);
    const { role, namespace, permissions } = request.route;
    if (role === 'anyone' || request.identity.hasMetricsToken) return true;
    const actor = request.identity.caller?.actor;
    if (!actor) throw notSignedIn();
    if (!USABLE_IN[actor.via]?.includes(namespace))
      throw forbidden('This kind of credentials cannot be used on this route.');

    for (const permission of permissions) requirePermission(request, permission);

    if (role === 'administrator' && actor.staff !== 'administrator')
      throw forbidden('Only an administrator may do this.');
    if ((role !== 'signed-in' || namespace === STAFF_API) && !actor.staff)
      throw forbidden('Only staff may do this.');
    return true;
  }
}

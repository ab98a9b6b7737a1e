import { isForReading, type Permission } from '@wallet/contracts';
import { CUSTOMER_API, type Namespace } from '../common/namespaces';
import type { Role } from '../common/route.decorators';

/** What an API key needs on a route. Throws if `@Permissions` is missing, useless or of the wrong kind. */
export function requiredPermissions(
  route: { label: string; method: string; namespace: Namespace; role: Role },
  declared: Permission | Permission[] = [],
): readonly Permission[] {
  const { label, method, namespace, role } = route;
  const stated = [declared].flat();
  const isRead = method === 'GET';
  if (role === 'anyone' || role === 'administrator' || namespace === CUSTOMER_API) {
    if (stated.length > 0)
      throw new Error(`${label} states a permission, which has no effect there`);
    if (role !== 'administrator') return [];
    return [isRead ? 'administration:read' : 'administration:write'];
  }
  if (stated.length === 0)
    throw new Error(`${label} is open to API keys, so it needs a permission`);
  if (stated.some((each) => isForReading(each) !== isRead))
    throw new Error(`${label} needs a :read permission if, and only if, it is a GET`);
  return stated;
}

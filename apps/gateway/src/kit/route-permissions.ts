import { isForReading, type Permission } from '@wallet/contracts';
import type { RouteSpec } from './route';

type Declared = Pick<RouteSpec, 'name' | 'method' | 'namespace' | 'access' | 'permission'>;

/** What a key needs on a route. It throws as the route is declared, so no server starts with a gap. */
export function permissionsFor(route: Declared): readonly Permission[] {
  const { name, method, namespace, access, permission = [] } = route;
  const stated = [permission].flat();
  const isRead = method === 'GET';
  if (access === 'anyone' || access === 'administrator' || namespace === 'C') {
    if (stated.length > 0)
      throw new Error(`${name} states a permission, which has no effect there`);
    if (access !== 'administrator') return [];
    return [isRead ? 'administration:read' : 'administration:write'];
  }
  if (stated.length === 0) throw new Error(`${name} is open to API keys, so it needs a permission`);
  if (stated.some((each) => isForReading(each) !== isRead))
    throw new Error(`${name} needs a :read permission if, and only if, it is a GET`);
  return stated;
}

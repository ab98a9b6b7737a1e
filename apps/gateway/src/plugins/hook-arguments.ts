import type { Caller } from '@wallet/contracts';
import type { Hooks } from '@wallet/plugins';
import type { ApiRequest } from '../common/api-request';

export const restCaller = (caller: Caller | null): Hooks.RestCaller | null =>
  caller && {
    // The command line is user 0, as in WP-CLI.
    user_id: caller.actor.userId ?? 0,
    is_staff: caller.actor.staff !== undefined,
    key_id: caller.actor.keyId ?? null,
  };

/** The route's pattern stands in for the URL, which may hold a code. */
export const restRequest = ({ route, identity }: ApiRequest): Hooks.RestRequest => ({
  method: route.method,
  route: route.path,
  ip: identity.ip,
  caller: restCaller(identity.caller),
});

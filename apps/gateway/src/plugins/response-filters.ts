import { Readable } from 'node:stream';
import type { INestApplication } from '@nestjs/common';
import { StartupError, Unavailable } from '@wallet/platform';
import { type Plugins, RESPONSE_HOOK } from '@wallet/plugins';
import { mergeMap } from 'rxjs';
import { type ApiRequest, requestIn } from '../common/api-request';
import { unwrap } from '../common/api.exception';
import { RouteTable } from '../common/route-table';
import { isObject } from '../input/request-parameters';
import { restRequest } from './hook-arguments';

const hooksOf = (plugins: Plugins): string[] =>
  plugins.hooksInUse.filter((hook) => hook.startsWith(RESPONSE_HOOK));

async function filtered(plugins: Plugins, request: ApiRequest, answer: unknown): Promise<unknown> {
  if (!isObject(answer) || answer instanceof Readable || Buffer.isBuffer(answer)) return answer;
  const { operationId, method } = request.route;
  const result = await plugins.filter(
    `${RESPONSE_HOOK}${operationId}`,
    answer,
    restRequest(request),
  );
  // The route has done its work, so the caller must not hear that nothing happened.
  if (!result.ok && method !== 'GET') throw new Unavailable('A response filter failed');
  return unwrap(result);
}

/** Passes successful JSON answers through `wkwp_rest_response_<operationId>`. */
export function filterResponses(app: INestApplication, plugins: Plugins): void {
  if (hooksOf(plugins).length === 0) return;
  app.useGlobalInterceptors({
    intercept: (context, next) =>
      next.handle().pipe(mergeMap((answer) => filtered(plugins, requestIn(context), answer))),
  });
}

/** A filter that was meant to hide something must not be skipped over a misspelling. */
export function checkResponseHooks(app: INestApplication, plugins: Plugins): void {
  const known = app.get(RouteTable).routes.map(({ operationId }) => RESPONSE_HOOK + operationId);
  const unknown = hooksOf(plugins).find((hook) => !known.includes(hook));
  if (unknown) {
    throw new StartupError(
      `WALLET_PLUGINS: there is no hook called "${unknown}". It must end in an operationId of /openapi.json.`,
    );
  }
}

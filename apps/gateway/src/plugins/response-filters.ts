import { Readable } from 'node:stream';
import type { INestApplication } from '@nestjs/common';
import { StartupError, Unavailable } from '@wallet/platform';
import { type Plugins, RESPONSE_HOOK } from '@wallet/plugins';
import type { FastifyRequest } from 'fastify';
import { mergeMap } from 'rxjs';
import { RouteTable } from '../discovery/route-table';
import { accepted } from '../kit';
import { isObject } from '../kit/parameters';
import { restRequest } from './hook-arguments';

const hooksOf = (plugins: Plugins): string[] =>
  plugins.hooksInUse.filter((hook) => hook.startsWith(RESPONSE_HOOK));

async function filtered(
  plugins: Plugins,
  { call }: FastifyRequest,
  answer: unknown,
): Promise<unknown> {
  if (!call || !isObject(answer) || answer instanceof Readable || Buffer.isBuffer(answer))
    return answer;
  const result = await plugins.filter(
    `${RESPONSE_HOOK}${call.route.name}`,
    answer,
    restRequest(call),
  );
  // The route has done its work, so the caller must not hear that nothing happened.
  if (!result.ok && call.route.method !== 'GET') throw new Unavailable('A response filter failed');
  return accepted(result);
}

/** Passes successful JSON answers through `wkwp_rest_response_<the route's name>`. */
export function filterResponses(app: INestApplication, plugins: Plugins): void {
  if (hooksOf(plugins).length === 0) return;
  app.useGlobalInterceptors({
    intercept: (context, next) => {
      const request = context.switchToHttp().getRequest<FastifyRequest>();
      return next.handle().pipe(mergeMap((answer) => filtered(plugins, request, answer)));
    },
  });
}

/** A filter that was meant to hide something must not be skipped over a misspelling. */
export function checkResponseHooks(app: INestApplication, plugins: Plugins): void {
  const known = app.get(RouteTable).routes.map(({ name }) => RESPONSE_HOOK + name);
  const unknown = hooksOf(plugins).find((hook) => !known.includes(hook));
  if (unknown) {
    throw new StartupError(
      `WALLET_PLUGINS: there is no hook called "${unknown}". It must end in an operationId of /openapi.json.`,
    );
  }
}

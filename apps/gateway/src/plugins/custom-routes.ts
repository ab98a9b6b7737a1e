import {
  Controller,
  HttpCode,
  Param,
  RequestMapping,
  RequestMethod,
  Res,
  type Type as Class,
} from '@nestjs/common';
import { ApiDefaultResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { Type } from '@sinclair/typebox';
import type { Runtime } from '@wallet/hosting';
import { SECOND, StartupError, Unavailable } from '@wallet/platform';
import { type Hooks, withinLimit } from '@wallet/plugins';
import type { FastifyReply } from 'fastify';
import type { ApiRequest } from '../common/api-request';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { IsText } from '../input/validators';
import { restRequest } from './hook-arguments';

const HANDLER_LIMIT_MS = 10 * SECOND;
const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const PATH = /^(\/([\w-]+|\{[a-z]\w*\}))+$/i;

function whatIsMissing({
  method,
  path,
  access = 'staff',
  handler,
}: Hooks.Route): string | undefined {
  if (!METHODS.includes(method)) return `a method out of ${METHODS.join(', ')}`;
  if (!PATH.test(path)) return 'a path such as /loyalty/{user_id}';
  if (!['staff', 'administrator'].includes(access)) return 'staff or administrator as its access';
  return typeof handler === 'function' ? undefined : 'a handler';
}

async function answer(
  route: Hooks.Route,
  reply: FastifyReply,
  { clock, log }: Runtime,
): Promise<unknown> {
  const received = reply.request as ApiRequest;
  const { path: params, query, body } = received.parameters;
  const request = { ...restRequest(received), ...structuredClone({ params, query, body }) };
  try {
    const answered = await withinLimit(clock, HANDLER_LIMIT_MS, () =>
      route.handler(request as Hooks.RouteRequest),
    );
    const payload: unknown = JSON.parse(JSON.stringify(answered.body ?? {}));
    if (typeof payload !== 'object') throw new Error('Its body is no object or array');
    reply.status(answered.status ?? 200);
    return payload;
  } catch (err) {
    log.error('A plugin’s route failed', { route: received.route.operationId, err });
    throw new Unavailable('A plugin’s route failed');
  }
}

/** Declared like any other route, so that the guards, OpenAPI and the indexes all know it. */
function controllerFor(route: Hooks.Route, runtime: Runtime): Class {
  const { method, path, access = 'staff', summary = 'Added by a plugin' } = route;
  const missing = whatIsMissing(route);
  if (missing)
    throw new StartupError(`WALLET_PLUGINS: the route ${method} ${path} needs ${missing}.`);

  const permission = method === 'GET' ? 'plugin_routes:read' : 'plugin_routes:write';
  const name = `plugin_${method}${path.replace(/[{}]/g, '').replace(/\W/g, '_')}`;

  class PluginParams {}
  for (const variable of path.match(/(?<=\{)\w+/g) ?? [])
    IsText()(PluginParams.prototype, variable);

  @Controller('wp-json/wkwp-wallet/v1')
  class PluginController {
    @RequestMapping({ method: RequestMethod[method], path: path.replace(/\{(\w+)\}/g, ':$1') })
    @HttpCode(200)
    @Roles(access)
    @Permissions(access === 'staff' ? permission : [])
    @UnknownParameters('unchecked')
    @ApiOperation({ operationId: name.toLowerCase(), summary })
    @ApiOkResponse({ schema: Type.Unknown() })
    @ApiDefaultResponse({ description: 'Whatever the plugin answers' })
    answer(
      @Param() _params: PluginParams,
      @Res({ passthrough: true }) reply: FastifyReply,
    ): Promise<unknown> {
      return answer(route, reply, runtime);
    }
  }
  return PluginController;
}

/** A controller for each route that plugins register. */
export async function customRoutes(runtime: Runtime): Promise<Class[]> {
  const routes: Hooks.Route[] = [];
  await runtime.plugins.act('wkwp_rest_register_routes', (route) => void routes.push({ ...route }));
  return routes.map((route) => controllerFor(route, runtime));
}

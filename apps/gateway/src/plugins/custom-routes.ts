import { Controller, type Type as Class } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import type { Runtime } from '@wallet/hosting';
import { SECOND, StartupError, Unavailable } from '@wallet/platform';
import { type Hooks, withinLimit } from '@wallet/plugins';
import { type ApiCall, Field } from '../kit';
import { Parameters } from '../kit/parameters';
import { declareRoute, PATH_VARIABLE } from '../kit/route';
import { restRequest } from './hook-arguments';

const HANDLER_LIMIT_MS = 10 * SECOND;
const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const PATH = /^(\/([\w-]+|\{[a-z]\w*\}))+$/i;

function flawIn({ method, path, access = 'staff', handler }: Hooks.Route): string | undefined {
  if (!METHODS.includes(method)) return `a method out of ${METHODS.join(', ')}`;
  if (!PATH.test(path)) return 'a path such as /loyalty/{user_id}';
  if (!['staff', 'administrator'].includes(access)) return 'staff or administrator as its access';
  return typeof handler === 'function' ? undefined : 'a handler';
}

async function answer(
  route: Hooks.Route,
  call: ApiCall,
  { clock, log }: Runtime,
): Promise<unknown> {
  const { path: params, query, body } = new Parameters(call.request);
  const request = { ...restRequest(call), ...structuredClone({ params, query, body }) };
  try {
    const answered = await withinLimit(clock, HANDLER_LIMIT_MS, () =>
      route.handler(request as Hooks.RouteRequest),
    );
    const payload: unknown = JSON.parse(JSON.stringify(answered.body ?? {}));
    if (typeof payload !== 'object') throw new Error('Its body is no object or array');
    call.reply.status(answered.status ?? 200);
    return payload;
  } catch (err) {
    log.error('A plugin’s route failed', { route: call.route.name, err });
    throw new Unavailable('A plugin’s route failed');
  }
}

/** Declared like any other route, so that the gate, OpenAPI and the indexes all know it. */
function controllerFor(route: Hooks.Route, runtime: Runtime): Class {
  const { method, path, access = 'staff', summary = 'Added by a plugin' } = route;
  const flaw = flawIn(route);
  if (flaw) throw new StartupError(`WALLET_PLUGINS: the route ${method} ${path} needs ${flaw}.`);

  const permission = method === 'GET' ? 'plugin_routes:read' : 'plugin_routes:write';

  class Variables {}
  for (const [, name = ''] of path.matchAll(PATH_VARIABLE)) Field.text()(Variables.prototype, name);

  @Controller()
  class PluginRoute {
    @declareRoute({
      name: `plugin_${method}${path.replace(/[{}]/g, '').replace(/\W/g, '_')}`.toLowerCase(),
      at: `${method} A /${path.slice(1)}`,
      access,
      permission: access === 'staff' ? permission : undefined,
      unknownParameters: 'unchecked',
      summary,
      input: Variables,
      answer: Type.Unknown(),
      alsoAnswers: { default: 'Whatever the plugin answers' },
    })
    answer(call: ApiCall): Promise<unknown> {
      return answer(route, call, runtime);
    }
  }
  return PluginRoute;
}

/** A controller for each route that plugins register. */
export async function customRoutes(runtime: Runtime): Promise<Class[]> {
  const routes: Hooks.Route[] = [];
  await runtime.plugins.act('wkwp_rest_register_routes', (route) => void routes.push({ ...route }));
  return routes.map((route) => controllerFor(route, runtime));
}

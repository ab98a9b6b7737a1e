import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { SESSION_COOKIE } from '../auth/session-cookie';
import type { Route } from '../common/route';
import { isObject } from '../input/request-parameters';
import { operationOf } from './operation';
import { RESOURCES } from './resources';
import { ERROR_RESPONSES } from './responses';

/** A copy in which each shape that has a name is a reference to it. */
function referringToResources<Part>(part: Part): Part {
  const names = new Map(
    Object.entries(RESOURCES).map(([name, shape]) => [JSON.stringify(shape), name]),
  );
  const text = JSON.stringify(part, (_, node: unknown) => {
    const name = isObject(node) && node.type === 'object' && names.get(JSON.stringify(node));
    return name ? { $ref: `#/components/schemas/${name}` } : node;
  });
  return JSON.parse(text) as Part;
}

export function openApiDocument(routes: readonly Route[]): OpenAPIObject {
  const outline = new DocumentBuilder()
    .setOpenAPIVersion('3.1.0')
    .setTitle('Wallet Ledger')
    .setDescription('A store-credit wallet for online shops.')
    .setVersion('1')
    .addSecurity('cookie', { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE })
    .addSecurity('nonce', { type: 'apiKey', in: 'header', name: 'X-WP-Nonce' })
    .addSecurity('apiKey', { type: 'http', scheme: 'basic', description: 'ck_… and cs_…' })
    .addSecurity('applicationPassword', {
      type: 'http',
      scheme: 'basic',
      description: 'A login and one of its application passwords',
    })
    .addSecurity('metricsToken', { type: 'http', scheme: 'bearer' })
    .build();
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes)
    (paths[route.path] ??= {})[route.method.toLowerCase()] = operationOf(route);
  const components: object = {
    ...outline.components,
    schemas: RESOURCES,
    responses: ERROR_RESPONSES,
  };
  return { ...outline, paths: referringToResources(paths), components };
}

/** Serves /openapi.json and /docs. The document is built when it is first asked for. */
export function publishOpenApi(app: INestApplication, routes: readonly Route[]): void {
  let document: OpenAPIObject | undefined;
  SwaggerModule.setup('docs', app, () => (document ??= openApiDocument(routes)), {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'Wallet Ledger API',
    swaggerOptions: { validatorUrl: null },
  });
}

import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { Type } from '@sinclair/typebox';
import { SESSION_COOKIE } from '../access/session-cookie';
import { Shape } from '../kit';

const ErrorEnvelope: object = Type.Object({
  code: Type.String({ examples: ['insufficient_balance'] }),
  message: Type.String(),
  data: Type.Object({
    status: Type.Integer(),
    params: Type.Optional(
      Type.Union([Type.Array(Type.String()), Type.Record(Type.String(), Type.String())], {
        description: 'The missing parameters, or what is wrong with each invalid one.',
      }),
    ),
    outcome: Type.Optional(Shape.choice(['unknown'])),
  }),
});

function describe(app: INestApplication): OpenAPIObject {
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
  const document = SwaggerModule.createDocument(app, outline, { autoTagControllers: false });
  return { ...document, components: { ...document.components, schemas: { Error: ErrorEnvelope } } };
}

/** Serves /openapi.json and /docs. The document is built when it is first asked for. */
export function publishOpenApi(app: INestApplication): void {
  let document: OpenAPIObject | undefined;
  SwaggerModule.setup('docs', app, () => (document ??= describe(app)), {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'Wallet Ledger API',
    swaggerOptions: { validatorUrl: null },
  });
}

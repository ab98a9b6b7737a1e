import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import { A, admin, anonymous, eventually, serverLog, succeeded } from '../harness';

it('says where it listens once it has started', async () => {
  const started = /"url":"http:\/\/127\.0\.0\.1:\d+".*"msg":"The server has started"/;
  await eventually(() => expect(serverLog()).toMatch(started));
});

it('describes itself to WordPress clients', async () => {
  const site = await succeeded(anonymous.get('/wp-json/'));
  expect(site.namespaces).toEqual(['wkwc_wallet/v1', 'walletpro/v1', 'wkwp-wallet/v1']);
  expect((await anonymous.get('/?rest_route=/')).body).toEqual(site);

  const { routes } = await succeeded(anonymous.get(A));
  expect(site.routes).toMatchObject(routes);
  expect(routes['/wkwp-wallet/v1/wallets/(?P<user_id>\\d+)/credit']).toMatchObject({
    methods: ['POST'],
    endpoints: [
      { args: { amount: { required: true }, note: { type: 'string', required: false } } },
    ],
  });
});

it('describes itself in OpenAPI', async () => {
  const { paths, components } = await succeeded(anonymous.get('/openapi.json'));
  const json = (schema) => ({ content: { 'application/json': { schema } } });
  expect(paths[`${A}/wallets/{user_id}/credit`].post).toMatchObject({
    operationId: 'credit_wallet',
    parameters: [
      { name: 'user_id', in: 'path' },
      { name: 'Idempotency-Key', in: 'header' },
    ],
    requestBody: json({ required: ['amount'] }),
    responses: {
      200: json({ required: ['balance_after', 'ledger_id'] }),
      422: { $ref: '#/components/responses/Refused' },
    },
  });
  expect(paths[`${A}/wallets`].get).toMatchObject({
    operationId: 'list_wallets',
    parameters: expect.arrayContaining([
      expect.objectContaining({ name: 'per_page', in: 'query' }),
    ]),
  });
  expect(paths[`${A}/transactions/{id}`].get.responses[200]).toMatchObject(
    json({ $ref: '#/components/schemas/StaffEntry' }),
  );
  expect(components.schemas.Error.required).toEqual(['code', 'message', 'data']);
  expect((await anonymous.get('/docs')).body).toContain('swagger-ui');
  expect((await anonymous.get('/docs/swagger-ui-bundle.js')).status).toBe(200);
});

it('has an OpenAPI document that is valid, down to each schema', async () => {
  const { body: document } = await anonymous.get('/openapi.json');
  expect(await new Validator().validate(document)).toEqual({ valid: true });

  // OpenAPI's own schema lets any object pass for a JSON Schema.
  const schemas = Object.values(document.components.schemas);
  JSON.stringify(document.paths, (name, part) =>
    name === 'schema' ? void schemas.push(part) : part,
  );
  const ajv = new Ajv();
  expect(schemas.filter((schema) => !ajv.validateSchema(schema))).toEqual([]);
});

it('notices an answer that departs from the document', async () => {
  const conformance = await globalThis.walletTestRun.conformanceOf(globalThis.walletTestRun.shared);
  const request = { method: 'GET', url: '/healthz', headers: {} };
  const answer = await anonymous.get('/healthz');
  const departures = [
    [{ status: 418 }, 'status is not declared'],
    [{ status: 503 }, 'Retry-After is missing'],
    [{ headers: { 'content-type': 'text/html' } }, 'media type'],
    [{ body: {} }, 'required property'],
    [{ body: { status: 'ok', secret: 1 } }, 'additional properties'],
  ];
  for (const [change, flaw] of departures)
    expect(conformance.flawIn(request, { ...answer, ...change })).toContain(flaw);
});

it('reports its health to anyone, and its latency to staff', async () => {
  expect((await anonymous.get('/healthz')).body).toEqual({ status: 'ok' });
  expect((await anonymous.get('/readyz')).body).toEqual({ status: 'ok' });
  expect((await admin.get('/metrics')).body).toMatch(
    /^wallet_http_request_duration_seconds_count\{route="get_(health|readiness)",status="200"\} \d+$/m,
  );
});

it('keeps answers out of caches and frames, errors too', async () => {
  for (const { headers } of [await admin.get(`${A}/wallets`), await anonymous.get('/nothing')]) {
    expect(headers).toMatchObject({
      'cache-control': 'no-store',
      'content-type': 'application/json; charset=utf-8',
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'SAMEORIGIN',
      'x-correlation-id': expect.stringMatching(/^[\da-f-]{36}$/),
    });
    expect(headers).not.toHaveProperty('access-control-allow-origin');
  }
});

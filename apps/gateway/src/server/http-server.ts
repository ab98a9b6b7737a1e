import { randomUUID } from 'node:crypto';
import multipart from '@fastify/multipart';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { Runtime } from '@wallet/hosting';
import { MINUTE, runInContext } from '@wallet/platform';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { trustedProxies } from '../auth/addresses';
import { sendException } from '../common/api-exception.filter';
import { noRoute } from '../common/api.exception';
import { type Form, LARGEST_BODY_BYTES, parseForm } from '../input/request-parameters';
import { linkPages } from '../lists/page-links';
import { servePages } from '../pages/pages';
import { allowListedOrigins } from '../plugins/cors';
import { accessLog } from './access-log';
import { shedExcessLoad } from './admission';
import { securityHeaders } from './security-headers';
import { plainUrl, trimToFields } from './wordpress-habits';

/** Fastify, with all that happens to a request before and after its route. */
export async function createHttpServer(runtime: Runtime): Promise<FastifyAdapter> {
  const { config } = runtime;

  const adapter = new FastifyAdapter({
    bodyLimit: LARGEST_BODY_BYTES,
    requestTimeout: MINUTE,
    trustProxy: trustedProxies(config),
    genReqId: () => randomUUID(),
    rewriteUrl: plainUrl,
    routerOptions: {
      caseSensitive: false,
      ignoreTrailingSlash: true,
      querystringParser: parseForm,
    },
    // A path that cannot be decoded, or has an overlong part.
    frameworkErrors: (_error: Error, _request: unknown, reply: FastifyReply) =>
      sendException(reply, noRoute()),
    // The services outlive the gateway, so a request that arrives while it closes can be served.
    return503OnClosing: false,
    skipMiddie: true,
  });
  const server = adapter.getInstance<FastifyInstance>();

  shedExcessLoad(server, runtime);

  // Bodies stay bytes until their sender is authenticated.
  server.removeAllContentTypeParsers();
  server.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) =>
    done(null, body),
  );

  await server.register(multipart);

  const everyAnswer = { ...securityHeaders(config), 'cache-control': 'no-store' };
  server.addHook('onRequest', (request, reply, done) => {
    reply.headers(everyAnswer).header('x-correlation-id', request.id);
    done();
  });
  await allowListedOrigins(server, runtime);
  // Entered here, because reading the body resumes in the context of the socket.
  server.addHook('preHandler', (request, _reply, done) =>
    runInContext({ correlationId: request.id }, done),
  );
  server.addHook('preSerialization', (request, reply, answer, done) => {
    linkPages(reply, config.publicUrl);
    const { query } = request.parameters ?? request;
    done(null, reply.statusCode < 400 ? trimToFields(answer, query as Form) : answer);
  });
  const record = accessLog(runtime);
  server.addHook('onResponse', (request, reply, done) => {
    if (request.admission !== 'shed') record(reply);
    done();
  });
  await servePages(server);
  return adapter;
}

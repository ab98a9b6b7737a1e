import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { nestLogger, type Runtime, withRuntime } from '@wallet/hosting';
import { SECOND, StartupError } from '@wallet/platform';
import type { FastifyInstance } from 'fastify';
import { routesOf } from './common/route';
import { RouteTable } from './common/route-table';
import { openApiDocument, publishOpenApi } from './discovery/openapi';
import { CONTROLLERS, GatewayModule } from './gateway.module';
import { customRoutes } from './plugins/custom-routes';
import { checkResponseHooks, filterResponses } from './plugins/response-filters';
import { createHttpServer } from './server/http-server';

const SHUTDOWN_GRACE_MS = 10 * SECOND;
/** The kernel drops what does not fit, and such a client hears nothing for seconds. */
const UNACCEPTED_CONNECTIONS = 4096;

export interface Gateway {
  /** The port that it listens on, which the system chooses when PORT is 0. */
  readonly port: number;
  /** Answers the requests that have begun, and takes no more. */
  close(): Promise<void>;
}

/** Adds routes and hooks that stand outside the API, its guards and its document. */
export type GatewayExtension = (server: FastifyInstance) => void;

export async function openGateway(shared: Runtime, extend?: GatewayExtension): Promise<Gateway> {
  const runtime = { ...shared, log: shared.log.child({ service: 'gateway' }) };
  const { host, port } = runtime.config;
  const app = await NestFactory.create<NestFastifyApplication>(
    withRuntime({ module: GatewayModule, controllers: await customRoutes(runtime) }, runtime),
    await createHttpServer(runtime),
    { logger: nestLogger(runtime.log), abortOnError: false, bodyParser: false },
  );
  const table = app.get(RouteTable);
  table.attachTo(app.getHttpAdapter().getInstance());
  extend?.(app.getHttpAdapter().getInstance());
  publishOpenApi(app, table.routes);
  filterResponses(app, runtime.plugins);
  try {
    await app.init();
    checkResponseHooks(app, runtime.plugins);
    await app.listen({ port, host, backlog: UNACCEPTED_CONNECTIONS });
  } catch (cause) {
    await app.close();
    const { code, syscall, message } = cause as NodeJS.ErrnoException;
    if (code === 'FST_ERR_DUPLICATED_ROUTE') throw new StartupError(`WALLET_PLUGINS: ${message}.`);
    if (!syscall) throw cause;
    throw new StartupError(`Cannot listen on ${host}:${port} (${code}). Change HOST or PORT.`);
  }
  const server = app.getHttpServer();
  return { port: (server.address() as AddressInfo).port, close: () => drain(server, app.close()) };
}

/** Node would wait for every kept-alive connection that was busy when closing began. */
async function drain(server: Server, closing: Promise<void>): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 20);
  const deadline = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE_MS);
  try {
    await closing;
  } finally {
    clearInterval(sweep);
    clearTimeout(deadline);
  }
}

/** The OpenAPI document of the built-in routes. It needs no store and no server. */
export const describeApi = (): object => openApiDocument(CONTROLLERS.flatMap(routesOf));

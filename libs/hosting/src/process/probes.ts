import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { type Config, digest, type Metrics, sameText, StartupError } from '@wallet/platform';

/** Gives the reason why the process cannot serve, or undefined if it is ready. */
export type ReadinessCheck = () => Promise<string | undefined>;

export interface ProbeParts {
  readonly config: Config;
  readonly metrics: Metrics;
  readonly readiness: ReadinessCheck;
  /** A gateway will take over the port once it has started. */
  readonly hasGateway: boolean;
}

type Answer = [status: number, type: string, body: string];

const json = (status: number, body: object): Answer => [
  status,
  'application/json',
  JSON.stringify(body),
];

/** A client would take a 404 for a refusal, and stop asking for the outcome of its key. */
const GATEWAY_STARTING = json(503, {
  code: 'service_unavailable',
  message: 'The service is starting. Try again.',
  data: { status: 503 },
});

const NO_API = json(404, { message: 'This process serves no API.' });

async function answer(request: IncomingMessage, parts: ProbeParts): Promise<Answer> {
  const [path] = (request.url ?? '').split('?', 1);
  if (path === '/healthz') return json(200, { status: 'ok' });
  if (path === '/readyz') {
    const message = await parts.readiness();
    return message ? json(503, { status: 'unavailable', message }) : json(200, { status: 'ok' });
  }
  if (path !== '/metrics') return parts.hasGateway ? GATEWAY_STARTING : NO_API;

  const token = parts.config.metricsToken;
  const [, given = ''] = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? '') ?? [];
  if (!token || !sameText(digest(given), digest(token)))
    return json(401, { message: 'Send WALLET_METRICS_TOKEN as a bearer token.' });
  return [200, parts.metrics.registry.contentType, await parts.metrics.scrape()];
}

/** Serves /healthz, /readyz and /metrics where no gateway does. Returns the function that stops. */
export async function openProbes(parts: ProbeParts): Promise<() => Promise<void>> {
  const { host, port } = parts.config;
  const server = createServer((request, response) => {
    answer(request, parts).then(
      ([status, type, body]) => {
        if (status === 503) response.setHeader('retry-after', 1);
        response.writeHead(status, { 'content-type': type }).end(body);
      },
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(port, host), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new StartupError(`Cannot listen on ${host}:${port} (${code}). Change HOST or PORT.`);
  });
  return () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections());
}

import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { type Config, digest, type Metrics, sameText, StartupError } from '@wallet/platform';

export interface ProbeParts {
  readonly config: Config;
  readonly metrics: Metrics;
  /** Why the process cannot serve now, if it cannot. */
  readonly obstacle: () => Promise<string | undefined>;
}

type Answer = [status: number, type: string, body: string];

const json = (status: number, body: object): Answer => [
  status,
  'application/json',
  JSON.stringify(body),
];

async function answer(request: IncomingMessage, parts: ProbeParts): Promise<Answer> {
  const [path] = (request.url ?? '').split('?', 1);
  if (path === '/healthz') return json(200, { status: 'ok' });
  if (path === '/readyz') {
    const message = await parts.obstacle();
    return message ? json(503, { status: 'unavailable', message }) : json(200, { status: 'ok' });
  }
  if (path !== '/metrics') return json(404, { message: 'This process serves no API.' });

  const token = parts.config.variables.text('WALLET_METRICS_TOKEN');
  const [, given = ''] = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? '') ?? [];
  if (!token || !sameText(digest(given), digest(token)))
    return json(401, { message: 'Send WALLET_METRICS_TOKEN as a bearer token.' });
  return [200, parts.metrics.registry.contentType, await parts.metrics.scrape()];
}

/** /healthz, /readyz and /metrics where no gateway serves them. Gives the way to close them. */
export async function openProbes(parts: ProbeParts): Promise<() => Promise<void>> {
  const { host, port } = parts.config;
  const server = createServer((request, response) => {
    answer(request, parts).then(
      ([status, type, body]) => response.writeHead(status, { 'content-type': type }).end(body),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(port, host), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new StartupError(`Cannot listen on ${host}:${port} (${code}). Change HOST or PORT.`);
  });
  return () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections());
}

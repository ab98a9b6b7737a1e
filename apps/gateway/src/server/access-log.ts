import type { Runtime } from '@wallet/hosting';
import { runInContext, SECOND } from '@wallet/platform';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { addressOf } from '../auth/addresses';

const STATUS_CLASSES = ['2xx', '3xx', '4xx', '5xx'];

/** A URL may hold a code, token or nonce, so only its route, or else its plain words, are logged. */
function pathOf(request: FastifyRequest): string {
  const { route } = request.routeOptions.config;
  if (route) return route.path;
  const [path = ''] = request.url.split('?', 1);
  const mask = (segment: string): string =>
    /^([a-z_.-]{0,24}|v\d)$/.test(segment) ? segment : '***';
  return path.split('/', 8).map(mask).join('/');
}

/** Gives a function that logs and times a finished request. */
export function accessLog({ log, metrics, config }: Runtime): (reply: FastifyReply) => void {
  const latency = metrics.histogram(
    'wallet_http_request_duration_seconds',
    'Time from a request to the end of its answer',
    ['route', 'status'],
  );
  // The histogram gets a series only with its first request, so it cannot show a first failure.
  const answers = metrics.counter('wallet_http_answers_total', 'Answers, by class of status', {
    class: STATUS_CLASSES,
  });
  return ({ request, statusCode: status, elapsedTime }) => {
    const route = request.routeOptions.config.route?.operationId ?? 'other';
    latency.observe({ route, status }, elapsedTime / SECOND);
    answers.inc({ class: `${Math.floor(status / 100)}xx` });
    const level = status >= 400 ? 'warn' : 'debug';
    if (level === 'debug' && config.logLevel !== 'debug') return;
    const actor = request.input && request.identity?.caller?.actor;
    runInContext({ correlationId: request.id }, () =>
      log[level]('Request', {
        method: request.method,
        path: pathOf(request),
        status,
        ms: Math.round(elapsedTime),
        ip: addressOf(request),
        userId: actor?.userId,
        keyId: actor?.keyId,
      }),
    );
  };
}

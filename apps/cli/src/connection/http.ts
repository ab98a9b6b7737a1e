import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { MINUTE, TlsRequired, type TlsRule } from '@wallet/platform';
import { Failure, Unreachable } from '../output';

interface Options {
  readonly body?: Buffer;
  /** How long the connection may be idle. Without it, the response may take any time. */
  readonly timeout?: number;
  readonly tlsRule?: TlsRule;
}

/**
 * Sends a request once. `fetch` would give up on a response after five minutes, and would not say
 * whether a failed request can have reached the server.
 */
export function sendRequest(
  request: Request,
  { body, timeout, tlsRule }: Options,
): Promise<IncomingMessage> {
  const url = new URL(request.url);
  const isHttps = url.protocol === 'https:';
  return new Promise((resolve, reject) => {
    const outgoing = (isHttps ? httpsRequest : httpRequest)(url, {
      method: request.method,
      headers: Object.fromEntries(request.headers),
      signal: request.signal,
      timeout,
      // Each request opens its own connection, so one that never connected was never sent.
      agent: (!isHttps && tlsRule?.httpAgent()) || false,
    });
    let hasConnected = false;
    outgoing.on('socket', (socket) =>
      socket.once(isHttps ? 'secureConnect' : 'connect', () => {
        hasConnected = true;
        socket.setKeepAlive(true, MINUTE);
      }),
    );
    outgoing.on('response', resolve);
    outgoing.on('timeout', () => outgoing.destroy(new Error('timed out')));
    outgoing.on('error', (error: NodeJS.ErrnoException) => {
      const { code, message } = error;
      if (error instanceof TlsRequired) reject(new Failure(`${url.origin}: ${message}`));
      else
        reject(new Unreachable(`${url.origin} did not answer (${code ?? message}).`, hasConnected));
    });
    outgoing.end(body);
  });
}

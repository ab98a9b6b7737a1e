import { SECOND, Unavailable } from '@wallet/platform';
import pg from 'pg';

export const SILENCE_MS = 25 * SECOND;

/**
 * Disconnects from a silent server, so that the pool replaces the connection. `pg`'s own time-out
 * would hand it to the next caller, with the statement and its transaction still under way.
 */
export class WatchedClient extends pg.Client {
  /** While it is set, only TCP keep-alive notices a lost server. */
  isUntimed = false;

  constructor(config?: pg.ClientConfig & { silenceMs?: number }) {
    super(config);
    let timer: NodeJS.Timeout | undefined;
    const clearTimer = (): void => clearTimeout(timer);
    const disconnect = (): void => {
      this.connection.stream.destroy(new Unavailable('The database did not answer'));
    };
    const query = this.query.bind(this) as (...parts: unknown[]) => never;
    this.query = (...parts: unknown[]) => {
      clearTimer();
      if (!this.isUntimed) timer = setTimeout(disconnect, config?.silenceMs ?? SILENCE_MS).unref();
      return query(...parts);
    };
    // An error also fails the statement concerned. Without a listener it would end the process.
    this.on('drain', clearTimer).on('end', clearTimer).on('error', clearTimer);
  }
}

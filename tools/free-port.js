import { randomInt } from 'node:crypto';
import getPort, { portNumbers } from 'get-port';

/**
 * Below the ports given to outgoing connections, so that it stays free across a restart. The search
 * starts at random, or two runs at once would pick the same port.
 */
export const freePort = () =>
  getPort({ host: '127.0.0.1', port: portNumbers(randomInt(15_000, 31_000), 32_000) });

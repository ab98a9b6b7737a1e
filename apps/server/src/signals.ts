import type { Server } from './serve';

/** Stops the server on SIGINT or SIGTERM. One that is still starting has nothing to finish. */
export async function runUntilSignal(start: () => Promise<Server>): Promise<void> {
  let stop = (): unknown => process.exit(0);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop());
  const server = await start();
  stop = () => server.stop();
}

// A separate entry point, so that the command handles signals before it has loaded Nest.

/** Stops the server on SIGINT or SIGTERM. One that is still starting has nothing to finish. */
export async function runUntilSignal(
  start: () => Promise<{ stop(): Promise<void> }>,
): Promise<void> {
  let stop = (): unknown => process.exit(0);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop());
  const server = await start();
  stop = () => server.stop();
}

import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/**
 * A proxy on loopback to another port on loopback, for partitioning the network in tests. While it
 * is cut, neither side hears anything, not even that the other has hung up. `cut` gives the function
 * that heals: what was sent meanwhile then arrives late, or with `reset` every connection breaks.
 */
export async function startProxy(targetPort) {
  const pairs = new Set();
  let isCut = false;

  function drop(pair) {
    pairs.delete(pair);
    for (const socket of pair) socket.destroy();
  }

  function join(pair) {
    const [client, server] = pair;
    if (client.destroyed || server.destroyed) drop(pair);
    else client.pipe(server).pipe(client);
  }

  const listener = createServer({ noDelay: true }, (client) => {
    const pair = [client, connect({ host: '127.0.0.1', port: targetPort, noDelay: true })];
    pairs.add(pair);
    for (const socket of pair) {
      // A failure closes the socket too, and that is passed on.
      socket.on('error', () => undefined);
      socket.on('close', () => isCut || drop(pair));
    }
    if (!isCut) join(pair);
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');

  return {
    address: `127.0.0.1:${listener.address().port}`,
    cut() {
      isCut = true;
      for (const pair of pairs) for (const socket of pair) socket.unpipe();
      return ({ reset }) => {
        isCut = false;
        pairs.forEach(reset ? drop : join);
      };
    },
    stop() {
      listener.close();
      pairs.forEach(drop);
    },
  };
}

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { promisify } from 'node:util';
import gossipServices from '@eventstore/db-client/generated/gossip_grpc_pb.js';
import featureServices from '@eventstore/db-client/generated/serverfeatures_grpc_pb.js';
import features from '@eventstore/db-client/generated/serverfeatures_pb.js';
import streamServices from '@eventstore/db-client/generated/streams_grpc_pb.js';
import { Server, ServerCredentials } from '@grpc/grpc-js';
import { gossipService, streamsService } from './service.js';

/** A real server offers BatchAppend. The double offers it and has none, so any use fails a test. */
function getSupportedMethods(_call, reply) {
  const batchAppend = new features.SupportedMethod()
    .setServiceName('event_store.client.streams.streams')
    .setMethodName('batchappend');
  reply(null, new features.SupportedMethods().setMethodsList([batchAppend]));
}

/** One gRPC server of the cluster, on loopback. While `isDown` it takes no connection. */
export async function startNode(cluster) {
  const sockets = new Set();
  const node = {
    id: randomUUID(),
    isDown: false,
    dropConnections: () => sockets.forEach((socket) => socket.destroy()),
  };

  const server = new Server({ 'grpc.max_receive_message_length': 17 * 1024 * 1024 });
  server.addService(featureServices.ServerFeaturesService, { getSupportedMethods });
  server.addService(gossipServices.GossipService, gossipService(cluster));
  server.addService(streamServices.StreamsService, streamsService(node, cluster));
  const bind = promisify(server.bindAsync.bind(server));
  const port = await bind('127.0.0.1:0', ServerCredentials.createInsecure());

  // Clients come in through a relay, so that a cut looks to both sides like a network failure.
  const relay = createServer({ noDelay: true }, (outer) => {
    if (node.isDown) return outer.destroy();
    const inner = connect({ host: '127.0.0.1', port, noDelay: true });
    for (const [from, to] of [
      [outer, inner],
      [inner, outer],
    ]) {
      sockets.add(from);
      from.on('error', () => to.destroy());
      from.on('close', () => sockets.delete(from) && to.destroy());
      from.pipe(to, { end: false });
      from.on('end', () => from.destroy());
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');

  async function stop() {
    const closed = new Promise((resolve) => relay.close(resolve));
    node.dropConnections();
    server.forceShutdown();
    await closed;
  }

  return Object.assign(node, { port: relay.address().port, stop });
}

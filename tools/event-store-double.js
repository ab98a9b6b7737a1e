import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { promisify } from 'node:util';
import featureServices from '@eventstore/db-client/generated/serverfeatures_grpc_pb.js';
import features from '@eventstore/db-client/generated/serverfeatures_pb.js';
import streamServices from '@eventstore/db-client/generated/streams_grpc_pb.js';
import { Server, ServerCredentials } from '@grpc/grpc-js';
import { streamsService } from './event-store-double/service.js';
import { Streams } from './event-store-double/streams.js';

/** A real server offers BatchAppend. The double offers it and has none, so any use fails a test. */
function getSupportedMethods(_call, reply) {
  const batchAppend = new features.SupportedMethod()
    .setServiceName('event_store.client.streams.streams')
    .setMethodName('batchappend');
  reply(null, new features.SupportedMethods().setMethodsList([batchAppend]));
}

/**
 * For tests only: an EventStoreDB look-alike on loopback, which speaks gRPC and keeps its streams
 * in this process's memory. It starts in milliseconds.
 *
 *     url                     for EVENTSTORE_URL
 *     failNextAppend(fault)   'lose request' stores nothing; 'lose reply', 'time out' and
 *                             'stay silent' store the events first
 *     failNextRead(fault)     'lose reply' or 'stay silent', before the last event
 *     dropConnections()       cuts every connection
 *     goDown(), comeBack()    an outage that keeps the streams
 *     streams.events(name)    what is stored
 *     await stop()
 */
export async function startEventStoreDouble() {
  const streams = new Streams();
  const faults = { append: [], read: [] };
  const sockets = new Set();
  const dropConnections = () => sockets.forEach((socket) => socket.destroy());
  let isDown = false;

  const server = new Server({ 'grpc.max_receive_message_length': 17 * 1024 * 1024 });
  server.addService(featureServices.ServerFeaturesService, { getSupportedMethods });
  server.addService(
    streamServices.StreamsService,
    streamsService({ streams, faults, dropConnections }),
  );
  const bind = promisify(server.bindAsync.bind(server));
  const port = await bind('127.0.0.1:0', ServerCredentials.createInsecure());

  // Clients come in through a relay, so that a cut looks to both sides like a network failure.
  const relay = createServer({ noDelay: true }, (outer) => {
    if (isDown) return outer.destroy();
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

  return {
    url: `esdb://127.0.0.1:${relay.address().port}?tls=false`,
    streams,
    failNextAppend: (fault) => void faults.append.push(fault),
    failNextRead: (fault) => void faults.read.push(fault),
    dropConnections,
    goDown() {
      isDown = true;
      dropConnections();
    },
    comeBack() {
      isDown = false;
    },
    async stop() {
      const closed = new Promise((resolve) => relay.close(resolve));
      dropConnections();
      server.forceShutdown();
      await closed;
    },
  };
}

/** The real server in EVENTSTORE_URL if that is set, and otherwise a new double. */
export async function eventStoreForTests() {
  const url = process.env.EVENTSTORE_URL;
  return url ? { url, stop: async () => {} } : startEventStoreDouble();
}

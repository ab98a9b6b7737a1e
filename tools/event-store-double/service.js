import { randomUUID } from 'node:crypto';
import { Metadata, status } from '@grpc/grpc-js';
import * as messages from './messages.js';
import { MAX_APPEND_SIZE, sizeOf } from './streams.js';

const EVENT_ID = /^(?![0-]+$)[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

function refusalOf({ expected, batch }) {
  if (expected === undefined)
    return { code: status.UNIMPLEMENTED, details: 'The double needs an expected revision' };
  if (batch.some(({ id, type }) => !EVENT_ID.test(id) || type === ''))
    return { code: status.INVALID_ARGUMENT, details: 'An event needs a UUID and a type' };
  if (batch.reduce((sum, event) => sum + sizeOf(event), 0) <= MAX_APPEND_SIZE) return undefined;
  const metadata = new Metadata();
  metadata.set('exception', 'maximum-append-size-exceeded');
  metadata.set('maximum-append-size', String(MAX_APPEND_SIZE));
  return { code: status.INVALID_ARGUMENT, details: 'Maximum append size exceeded', metadata };
}

/** How a node that does not lead refuses a call. The double's nodes never forward one. */
function redirectionTo(leader) {
  if (!leader) return { code: status.UNAVAILABLE, details: 'Server Is Not Ready' };
  const metadata = new Metadata();
  metadata.set('exception', 'not-leader');
  metadata.set('leader-endpoint-host', '127.0.0.1');
  metadata.set('leader-endpoint-port', String(leader.port));
  return { code: status.NOT_FOUND, details: 'Leader info available', metadata };
}

/** The handlers of a node's `Streams` service. Each call takes the next fault of its kind, if any. */
export function streamsService(node, cluster) {
  const { streams, faults } = cluster;
  const dropConnections = () => node.dropConnections();
  const redirection = () => (cluster.leader === node ? undefined : redirectionTo(cluster.leader));

  async function append(requests, reply) {
    const request = messages.parseAppend(requests);
    const refusal = redirection() ?? refusalOf(request);
    if (refusal) return reply(refusal);
    const fault = faults.append.shift();
    if (fault === 'lose request') return dropConnections();

    const { name, expected, batch } = request;
    const revision = await streams.append(name, expected, batch);
    if (fault === 'lose reply') return dropConnections();
    if (fault === 'time out' || revision === 'uncommitted')
      return reply({ code: status.ABORTED, details: 'Commit timeout' });
    if (fault === 'stay silent') return;
    if (revision !== undefined) return reply(null, messages.appended(revision));
    reply(null, messages.wrongRevision(expected, streams.written(name).length - 1));
  }

  function read(call, { name, from, count, backwards }) {
    if (streams.events(name).length === 0) {
      call.write(messages.notFound(name));
      return call.end();
    }
    const revision = { start: 0, end: Infinity }[from] ?? from;
    const events = streams.read(name, { from: revision, count, backwards });
    const fault = faults.read.shift();
    for (const event of fault ? events.slice(0, -1) : events)
      call.write(messages.recorded(name, event));
    if (fault === 'lose reply') setImmediate(dropConnections);
    if (!fault || fault === 'end early') call.end();
  }

  /** Unlike a read, a subscription leaves out the revision that it starts from. */
  function subscribe(call, { name, from }) {
    const send = (events) => events.forEach((event) => call.write(messages.recorded(name, event)));
    call.write(messages.confirmation(randomUUID()));
    if (from !== 'end') send(streams.events(name).slice(from === 'start' ? 0 : from + 1));
    call.write(messages.caughtUp());
    call.once('cancelled', streams.follow(name, send));
  }

  return {
    append(call, reply) {
      const requests = [];
      call.on('data', (request) => requests.push(request));
      // A dropped connection ends the call too, and half a batch must never be stored.
      call.on('end', () => setImmediate(() => call.cancelled || append(requests, reply)));
    },
    read(call) {
      const refusal = redirection();
      if (refusal) return void call.emit('error', refusal);
      const request = messages.parseRead(call.request);
      (request.isSubscription ? subscribe : read)(call, request);
    },
  };
}

/** The handler of the `Gossip` service, from which a client learns who leads. */
export const gossipService = (cluster) => ({
  read: (_call, reply) => reply(null, messages.clusterInfo(cluster)),
});

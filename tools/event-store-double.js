import { startNode } from './event-store-double/node.js';
import { Streams } from './event-store-double/streams.js';

/**
 * For tests only: an EventStoreDB look-alike on loopback, which speaks gRPC and keeps its streams
 * in this process's memory. It starts in milliseconds, and its first node leads.
 *
 *     url                     for EVENTSTORE_URL: the first node, without gossip
 *     discoveryUrl            the same through gossip, which the last node is asked for
 *     failNextAppend(fault)   'lose request' stores nothing; 'lose reply', 'time out' and
 *                             'stay silent' store the events first
 *     failNextRead(fault)     'lose reply', 'stay silent' or 'end early' (with status OK), before
 *                             the last event
 *     faultsLeft()            how many of those no call has met yet
 *     dropConnections()       cuts every connection
 *     goDown(), comeBack()    an outage that keeps the streams
 *     loseLeader()            the leader goes down, and no node serves until `elect`
 *     elect(index)            that node leads, and the others redirect to it
 *     streams.events(name)    what is stored
 *     streams.commitMs        how long a write takes to become readable
 *     await stop()
 */
export async function startEventStoreDouble({ nodes: count = 1 } = {}) {
  const [streams, faults, nodes] = [new Streams(), { append: [], read: [] }, []];
  const cluster = { streams, faults, nodes };
  while (nodes.length < count) nodes.push(await startNode(cluster));
  cluster.leader = nodes[0];

  function takeDown(node) {
    node.isDown = true;
    node.dropConnections();
  }

  return {
    url: `esdb://127.0.0.1:${nodes[0].port}?tls=false`,
    discoveryUrl: `esdb+discover://127.0.0.1:${nodes.at(-1).port}?tls=false`,
    streams,
    failNextAppend: (fault) => void faults.append.push(fault),
    failNextRead: (fault) => void faults.read.push(fault),
    faultsLeft: () => faults.append.length + faults.read.length,
    dropConnections: () => nodes.forEach((node) => node.dropConnections()),
    goDown: () => nodes.forEach(takeDown),
    comeBack: () => nodes.forEach((node) => (node.isDown = false)),
    loseLeader() {
      takeDown(cluster.leader);
      cluster.leader = undefined;
    },
    elect(index) {
      cluster.leader = nodes[index];
    },
    stop: () => Promise.all(nodes.map((node) => node.stop())),
  };
}

/** The real server in EVENTSTORE_URL if that is set, and otherwise a new double. */
export async function eventStoreForTests() {
  const url = process.env.EVENTSTORE_URL;
  return url ? { url, stop: async () => {} } : startEventStoreDouble();
}

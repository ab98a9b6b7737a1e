import gossip from '@eventstore/db-client/generated/gossip_pb.js';
import shared from '@eventstore/db-client/generated/shared_pb.js';
import streams from '@eventstore/db-client/generated/streams_pb.js';

const { AppendResp, ReadReq, ReadResp } = streams;
const { ClusterInfo, EndPoint, MemberInfo } = gossip;
const { Empty, StreamIdentifier, UUID } = shared;

const nameIn = (options) =>
  Buffer.from(options.getStreamIdentifier().getStreamName_asU8()).toString();

const identifier = (name) => new StreamIdentifier().setStreamName(Buffer.from(name));

/** `expected` is missing for ANY and STREAM_EXISTS. */
export function parseAppend([header, ...proposals]) {
  const options = header.getOptions();
  const revision = options.hasRevision() ? Number(options.getRevision()) : undefined;
  return {
    name: nameIn(options),
    expected: options.hasNoStream() ? -1 : revision,
    batch: proposals.map((request) => {
      const proposed = request.getProposedMessage();
      return {
        id: proposed.getId().getString().toLowerCase(),
        type: proposed.getMetadataMap().get('type') ?? '',
        contentType: proposed.getMetadataMap().get('content-type'),
        data: Buffer.from(proposed.getData_asU8()),
        customMetadata: Buffer.from(proposed.getCustomMetadata_asU8()),
      };
    }),
  };
}

/** `from` is a revision, `start` or `end`. */
export function parseRead(request) {
  const options = request.getOptions();
  const stream = options.getStream();
  const edge = stream.hasStart() ? 'start' : 'end';
  return {
    name: nameIn(stream),
    from: stream.hasRevision() ? Number(stream.getRevision()) : edge,
    count: Number(options.getCount()),
    backwards: options.getReadDirection() === ReadReq.Options.ReadDirection.BACKWARDS,
    isSubscription: options.hasSubscription(),
  };
}

export const appended = (revision) =>
  new AppendResp().setSuccess(
    new AppendResp.Success().setCurrentRevision(String(revision)).setNoPosition(new Empty()),
  );

export function wrongRevision(expected, current) {
  const wrong = new AppendResp.WrongExpectedVersion();
  if (expected < 0) wrong.setExpectedNoStream(new Empty());
  else wrong.setExpectedRevision(String(expected));
  if (current < 0) wrong.setCurrentNoStream(new Empty());
  else wrong.setCurrentRevision(String(current));
  return new AppendResp().setWrongExpectedVersion(wrong);
}

export function recorded(name, { id, revision, type, contentType, data, customMetadata }) {
  const event = new ReadResp.ReadEvent.RecordedEvent()
    .setId(new UUID().setString(id))
    .setStreamIdentifier(identifier(name))
    .setStreamRevision(String(revision))
    .setData(data)
    .setCustomMetadata(customMetadata);
  event.getMetadataMap().set('type', type).set('content-type', contentType).set('created', '0');
  return new ReadResp().setEvent(new ReadResp.ReadEvent().setEvent(event));
}

export const notFound = (name) =>
  new ReadResp().setStreamNotFound(
    new ReadResp.StreamNotFound().setStreamIdentifier(identifier(name)),
  );

export const confirmation = (id) =>
  new ReadResp().setConfirmation(new ReadResp.SubscriptionConfirmation().setSubscriptionId(id));

export const caughtUp = () => new ReadResp().setCaughtUp(new ReadResp.CaughtUp());

/** During an election no node is a leader or a follower, so a client can choose none. */
export function clusterInfo({ nodes, leader }) {
  const { FOLLOWER, LEADER, UNKNOWN } = MemberInfo.VNodeState;
  const others = leader ? FOLLOWER : UNKNOWN;
  const members = nodes.map((node) =>
    new MemberInfo()
      .setInstanceId(new UUID().setString(node.id))
      .setState(node === leader ? LEADER : others)
      .setIsAlive(!node.isDown)
      .setHttpEndPoint(new EndPoint().setAddress('127.0.0.1').setPort(node.port)),
  );
  return new ClusterInfo().setMembersList(members);
}

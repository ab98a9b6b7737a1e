import { randomInt, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ReadPacket, WritePacket } from '@nestjs/microservices';
import { type CallName, SERVICE_NAMES, serviceOf } from '@wallet/contracts';
import { SECOND } from '@wallet/platform';
import kafkajs, { type ConsumerConfig, type PartitionAssigner } from 'kafkajs';
import { BusClient } from '../calls/bus';
import type { Answer, Envelope } from '../calls/bus-server';
import { REPLY_PARTITIONS } from './brokers';
import type { Address } from './bundles';
import type { KafkaParts } from './parts';
import { Receiver } from './receiver';
import type { Sender } from './sender';

export interface CallMessage {
  readonly id: string;
  readonly name: CallName;
  readonly envelope: Envelope;
  readonly replyTo: Address;
}

export interface ReplyMessage {
  readonly id: string;
  readonly answer: Answer;
}

const CONNECTION_CHECK_MS = 50;

/** Any partition would do, since replies are picked out by key. Sharing one only costs fetches. */
function replyPartitionOf(role: string): number {
  const service = SERVICE_NAMES.findIndex((name) => role.includes(name));
  return service === -1 ? randomInt(SERVICE_NAMES.length, REPLY_PARTITIONS) : service;
}

/** kafkajs reads only as a member of a group. This gives a group of one a single partition. */
function only(topic: string, partition: number): PartitionAssigner {
  const { MemberAssignment, MemberMetadata } = kafkajs.AssignerProtocol;
  const [name, version, userData] = ['OnePartition', 0, Buffer.alloc(0)];
  const assignment = { [topic]: [partition] };
  const memberAssignment = MemberAssignment.encode({ version, assignment, userData });
  return () => ({
    name,
    version,
    protocol: ({ topics }) => ({
      name,
      metadata: MemberMetadata.encode({ version, topics, userData }),
    }),
    assign: ({ members }) =>
      Promise.resolve(members.map(({ memberId }) => ({ memberId, memberAssignment }))),
  });
}

/** The calling half. Each process reads its replies alone, so there can be any number of them. */
export class KafkaClient extends BusClient {
  private address: Required<Address>;
  private readonly waiting = new Map<string, (answer: Answer) => void>();
  private readonly receiver: Receiver<ReplyMessage>;
  /** Where reading starts or resumes. No call leaves before it is known, or its reply could be missed. */
  private offset: string | undefined;
  private isClosed = false;

  constructor(
    private readonly sender: Sender,
    private readonly parts: KafkaParts,
  ) {
    super();
    const topic = parts.brokers.repliesTopic;
    const partition = replyPartitionOf(parts.role);
    const recipient = randomUUID();
    this.address = { topic, partition, recipient };
    this.receiver = new Receiver<ReplyMessage>(
      {
        topics: [topic],
        recipient,
        fromBeginning: true,
        configure: () => this.configure(),
        joined: (consumer) =>
          consumer.seek({ topic, partition: this.address.partition, offset: this.offset ?? '0' }),
        take: ({ items }, owned) => {
          this.offset = String(Math.min(owned.next, ...owned.unpacker.openOffsets));
          for (const { id, answer } of items) this.waiting.get(id)?.(answer);
        },
      },
      parts,
    );
    this.receiver.start();
  }

  get isReady(): boolean {
    return this.sender.isConnected && this.receiver.member !== undefined;
  }

  close(): Promise<void> {
    this.isClosed = true;
    for (const settle of this.waiting.values()) settle({ fault: 'unknown' });
    return this.receiver.stop();
  }

  protected publish(
    packet: ReadPacket<Envelope>,
    respond: (packet: WritePacket) => void,
  ): () => void {
    const id = randomUUID();
    const name = packet.pattern as CallName;
    this.ask({ id, name, envelope: packet.data, replyTo: this.address }).then(
      (response) => respond({ response, isDisposed: true }),
      (err: unknown) => respond({ err }),
    );
    return () => this.waiting.delete(id);
  }

  /** Once a call has left, only its reply or the bus's own timer ends it. */
  private async ask(call: CallMessage): Promise<Answer> {
    const { deadline, affinity } = call.envelope;
    // Giving up just before the time-out lets the caller know that the call was never sent.
    while (this.isClosed || !this.isReady) {
      if (this.isClosed || Date.now() + 4 * CONNECTION_CHECK_MS > deadline)
        return { fault: 'not_done' };
      await sleep(CONNECTION_CHECK_MS);
    }
    if (Date.now() >= deadline || this.sender.isFull) return { fault: 'not_done' };
    const service = serviceOf(call.name);
    const topic = this.parts.brokers.callsTopic(service);
    // Whoever owns this one partition is the only writer, however many the topic was made with.
    const partition = service === 'ledger' ? 0 : undefined;
    return new Promise((resolve) => {
      void this.sender.send({ topic, partition, recipient: affinity }, call, deadline);
      this.waiting.set(call.id, resolve);
    });
  }

  private async configure(): Promise<ConsumerConfig> {
    const { brokers } = this.parts;
    const { topic } = this.address;
    const partition = this.address.partition % brokers.replyPartitions;
    this.address = { ...this.address, partition };
    if (this.waiting.size === 0) this.offset = await brokers.endOf(topic, partition);
    return {
      // A new group each time, so that joining never waits for a dead member.
      groupId: brokers.named(`replies.${randomUUID()}`),
      partitionAssigners: [only(topic, partition)],
      sessionTimeout: 30 * SECOND,
      heartbeatInterval: 10 * SECOND,
    };
  }
}

import { randomUUID } from 'node:crypto';
import { type Keyring, MINUTE } from '@wallet/platform';
import type { KafkaMessage, Message } from 'kafkajs';

/** Well under the megabyte that a broker takes by default. */
export const PIECE_BYTES = 512 * 1024;

const UNFINISHED_KEPT_MS = MINUTE;

export interface Address {
  readonly topic: string;
  /** Any one if undefined. */
  readonly partition?: number;
  /** The records' key. It picks the partition, and lets readers skip what is not theirs unopened. */
  readonly recipient?: string;
}

/** Seals JSON messages for one address as a whole, and cuts the result into records. */
export function pack(keyring: Keyring, to: Address, messages: readonly string[]): Message[] {
  const sealed = keyring.sealBytes(Buffer.from(`[${messages.join(',')}]`));
  const id = randomUUID();
  const count = Math.ceil(sealed.length / PIECE_BYTES);
  return Array.from({ length: count }, (_, index) => ({
    partition: to.partition,
    // One key keeps the pieces in one partition.
    key: to.recipient ?? id,
    headers: { piece: `${id} ${index} ${count}` },
    value: sealed.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES),
  }));
}

export interface Bundle<Item> {
  readonly firstOffset: number;
  readonly items: readonly Item[];
}

interface Unfinished {
  readonly firstOffset: number;
  readonly begunAt: number;
  readonly pieces: Map<number, Buffer>;
}

/** Puts one partition's records together again. Pieces may repeat, and senders may interleave. */
export class Unpacker<Item> {
  private readonly unfinished = new Map<string, Unfinished>();

  constructor(private readonly keyring: Keyring) {}

  /** Where the bundles begin that still lack a piece. */
  get openOffsets(): number[] {
    this.forgetAbandoned();
    return [...this.unfinished.values()].map(({ firstOffset }) => firstOffset);
  }

  /** Gives the bundle that `record` completes. Throws if the keyring did not seal it. */
  add({ headers, offset, value }: KafkaMessage): Bundle<Item> | undefined {
    const [id, index, count] = headers?.piece?.toString().split(' ') ?? [];
    if (!id || !count || !value) throw new Error('The record is not a piece of a bundle');
    this.forgetAbandoned();
    const bundle = this.unfinished.get(id) ?? {
      firstOffset: Number(offset),
      begunAt: Date.now(),
      pieces: new Map<number, Buffer>(),
    };
    bundle.pieces.set(Number(index), value);
    if (bundle.pieces.size < Number(count)) {
      this.unfinished.set(id, bundle);
      return undefined;
    }
    this.unfinished.delete(id);
    const inOrder = [...bundle.pieces].sort(([a], [b]) => a - b).map(([, piece]) => piece);
    const json = this.keyring.openBytes(Buffer.concat(inOrder)).toString();
    return { firstOffset: bundle.firstOffset, items: JSON.parse(json) as Item[] };
  }

  private forgetAbandoned(): void {
    for (const [id, { begunAt }] of this.unfinished)
      if (Date.now() - begunAt > UNFINISHED_KEPT_MS) this.unfinished.delete(id);
  }
}

import type { UserId } from '@wallet/contracts';
import { digest } from '@wallet/platform';

// The keys of imported rows are stored for ever, so the way they are made must never change.

const BATCH = 'batch:';
const NAMED_BY_ID = /^id:([\w-]{22})$/;

/** Keys hold only a digest of their batch's name. It names a batch whose name is not on record. */
export const nameOfId = (batchId: string): string => `id:${batchId}`;

export const batchIdOf = (name: string): string =>
  NAMED_BY_ID.exec(name)?.[1] ?? digest(name).slice(0, 22);

/** What the keys of one row begin with. Opening balances have no batch. */
export const seriesOf = (batchId: string | null, userId: UserId, ordinal: number): string =>
  `${batchId === null ? 'opening' : BATCH + batchId}:${userId}:${ordinal}`;

export const isBatchKey = (key: string): boolean => key.startsWith(BATCH);

export function parseBatchKey(batchKey: string): { batchId: string; ordinal: number } {
  const [, batchId = '', , ordinal] = batchKey.split(':');
  return { batchId, ordinal: Number(ordinal) };
}

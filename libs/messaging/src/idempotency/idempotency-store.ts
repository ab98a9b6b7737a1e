import {
  isAnothersKey,
  isFinal,
  isGeneratedKey,
  KEY_REUSED,
  keyUsedBy,
  type RefusalCode,
  refuse,
  refusedWith,
  type RequestContext,
  type Result,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { DAY, MINUTE } from '@wallet/platform';
import { mentionsIn } from '../events/mentions';
import { schemaOf, type ServiceParts } from '../service-parts';

const ANSWER_FORGOTTEN = refuse(
  'invalid_state',
  'This request was carried out earlier. Its answer held a secret or personal data, and is no longer kept.',
);

interface StoredReply {
  readonly request: string;
  /** Sealed. Null once it is forgotten. */
  readonly reply: string | null;
  readonly api_key_id: number | null;
}

/** Says what a call did, without showing its answer to another API key. */
function summaryOf(answer: Result<unknown> | undefined, success: string): string {
  if (answer && !answer.ok) return refusedWith(answer);
  const { id } = (answer?.value ?? {}) as { id?: unknown };
  return typeof id === 'number' ? `${success} (record ${id})` : success;
}

/** Idempotency for calls that create a record and move no money. */
export class IdempotencyStore {
  private readonly table: string;

  constructor(private readonly parts: ServiceParts) {
    this.table = `${schemaOf(parts.service)}.replies`;
  }

  /**
   * Runs `create` in a transaction, unless the caller's key already has an answer. `summary` tells
   * another API key that sends the same request under the key what the first call did.
   */
  once<Value, Code extends RefusalCode = RefusalCode>(
    { idempotency, actor }: Partial<RequestContext>,
    create: (transaction: Transaction) => Promise<Result<Value, Code>>,
    { holdsSecret = false, summary = 'made the same request and was carried out' } = {},
  ): Promise<Result<Value, Code | 'idempotency_key_reused' | 'invalid_state'>> {
    const { database, keyring, clock } = this.parts;
    if (!idempotency) return database.transaction(create);
    const { key, request } = idempotency;
    // Only the bus can repeat a generated key, and it does so within seconds.
    const keepSecretMs = isGeneratedKey(idempotency) ? MINUTE : DAY;

    return database.transaction(async (transaction) => {
      // A repeat that arrives at the same moment waits here for the first call to commit.
      const isFirst = await transaction.first(
        `INSERT INTO ${this.table} (key, request, forget_at, api_key_id)
         VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING RETURNING 1`,
        [key, request, holdsSecret ? clock.date(keepSecretMs) : null, actor?.keyId ?? null],
      );
      if (!isFirst) {
        const earlier = await transaction.first<StoredReply>(
          `SELECT request, reply, api_key_id FROM ${this.table} WHERE key = $1`,
          [key],
        );
        const answer = earlier?.reply
          ? keyring.open<Result<Value, Code>>(earlier.reply)
          : undefined;
        const isSameRequest = earlier?.request === request;
        const firstKeyId = earlier?.api_key_id ?? undefined;
        if (isAnothersKey(firstKeyId, actor)) {
          const success = isSameRequest ? summary : 'made another request and was carried out';
          return keyUsedBy(firstKeyId, summaryOf(answer, success));
        }
        return isSameRequest ? (answer ?? ANSWER_FORGOTTEN) : KEY_REUSED;
      }
      const result = await create(transaction);
      if (result.ok || isFinal(result.refusal)) {
        const store = `UPDATE ${this.table} SET reply = $2, mentions = $3 WHERE key = $1`;
        const mentions = mentionsIn(keyring, [result, actor]);
        await transaction.query(store, [key, keyring.seal(result), mentions]);
      } else await transaction.query(`DELETE FROM ${this.table} WHERE key = $1`, [key]);
      return result;
    });
  }

  async forgetSecrets(): Promise<void> {
    const { database, clock } = this.parts;
    await database.query(
      `UPDATE ${this.table} SET reply = NULL, forget_at = NULL WHERE forget_at <= $1`,
      [clock.date()],
    );
  }
}

import {
  type RequestContext,
  isAnothersKey,
  isFinal,
  isGeneratedKey,
  KEY_REUSED,
  keyUsedBy,
  refuse,
  type RefusalCode,
  refusedWith,
  type Result,
  type ServiceName,
} from '@wallet/contracts';
import type { Database, Transaction } from '@wallet/database';
import { type Clock, DAY, type Keyring, MINUTE } from '@wallet/platform';
import { schemaOf } from '../schema';
import { mentionsIn } from '../events/mentions';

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

export interface IdempotencyParts {
  readonly service: ServiceName;
  readonly database: Database;
  readonly keyring: Keyring;
  readonly clock: Clock;
}

/** Idempotency for calls that create a record and move no money. */
export class IdempotencyStore {
  constructor(private readonly parts: IdempotencyParts) {}

  /**
   * Runs `create` in a transaction, unless the caller's key already has an answer. `summary` tells
   * another API key that sends the same request under the key what the first call did.
   */
  once<Value, Code extends RefusalCode = RefusalCode>(
    { idempotency, actor }: Partial<RequestContext>,
    create: (transaction: Transaction) => Promise<Result<Value, Code>>,
    { holdsSecret = false, summary = 'made the same request and was carried out' } = {},
  ): Promise<Result<Value, Code | 'idempotency_key_reused' | 'invalid_state'>> {
    const { service, database, keyring, clock } = this.parts;
    if (!idempotency) return database.transaction(create);
    const { key, request } = idempotency;
    // Only the bus can repeat a generated key, and it does so within seconds.
    const keepSecretMs = isGeneratedKey(idempotency) ? MINUTE : DAY;

    return database.transaction(async (transaction) => {
      // A repeat that arrives at the same moment waits here for the first call to commit.
      const isFirst = await transaction.first(
        `INSERT INTO ${schemaOf(service)}.replies (key, request, forget_at, api_key_id)
         VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING RETURNING 1`,
        [key, request, holdsSecret ? clock.date(keepSecretMs) : null, actor?.keyId ?? null],
      );
      if (!isFirst) {
        const earlier = await transaction.first<StoredReply>(
          `SELECT request, reply, api_key_id FROM ${schemaOf(service)}.replies WHERE key = $1`,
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
      await (result.ok || isFinal(result.refusal)
        ? transaction.query(
            `UPDATE ${schemaOf(service)}.replies SET reply = $2, mentions = $3 WHERE key = $1`,
            [key, keyring.seal(result), mentionsIn(keyring, [result, actor])],
          )
        : transaction.query(`DELETE FROM ${schemaOf(service)}.replies WHERE key = $1`, [key]));
      return result;
    });
  }

  async forgetSecrets(): Promise<void> {
    const { service, database, clock } = this.parts;
    await database.query(
      `UPDATE ${schemaOf(service)}.replies SET reply = NULL, forget_at = NULL WHERE forget_at <= $1`,
      [clock.date()],
    );
  }
}

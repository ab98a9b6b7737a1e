import type { Call, NoArguments, ServiceName } from './call';

/** What waits in a work queue, or in a feed for one of its consumers. */
export interface QueueState {
  /** Such as `notifications.mail` or `accounts.audit.payments`. Dead letters carry the same name. */
  readonly name: string;
  readonly kind: 'work' | 'consumer';
  /**
   * What is due or awaits a retry. Work that is planned for later does not count.
   * Null while a consumer's source does not answer.
   */
  readonly depth: number | null;
  /** How long the oldest of those has waited, or 0. Null if the depth is. */
  readonly ageSeconds: number | null;
  readonly deadLetters: number;
}

export type QueueCalls = Record<`${ServiceName}.queues`, Call<NoArguments, readonly QueueState[]>>;

import type { Timestamp } from './actor';
import type { Call, NoArguments, ServiceName } from './call';

/** An event that a consumer gave up on, or work that a queue gave up on. */
export interface DeadLetter {
  readonly consumer: string;
  /** In the feed of the consumer's source. For a queue, the id of the work. */
  readonly position: number;
  /** Of the latest failure. */
  readonly at: Timestamp;
  readonly error: string;
}

export type DeadLetterCalls = Record<
  `${ServiceName}.set_aside`,
  Call<NoArguments, { readonly total: number; readonly oldest: readonly DeadLetter[] }>
> &
  Record<
    `${ServiceName}.retry_set_aside`,
    Call<NoArguments, { readonly handled: number; readonly failed: number }>
  >;

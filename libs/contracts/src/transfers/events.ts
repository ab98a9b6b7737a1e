import type { Actor, UserId } from '../common/actor';

/**
 * Staff have lifted the block that wrong guesses put on a customer's one-time codes. This is the
 * service's only event, because a transfer is an event of the ledger's.
 */
export interface TransfersEvent {
  readonly type: 'code_block.cleared';
  readonly actor: Actor;
  readonly userId: UserId;
  /** How many were forgiven. */
  readonly wrongGuesses: number;
}

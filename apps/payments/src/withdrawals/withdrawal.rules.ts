import type { PayoutDetails, Withdrawal, WithdrawalStatus } from '@wallet/contracts';
import { digest } from '@wallet/platform';

export type Destination = Pick<Withdrawal, 'method' | 'details'>;

export interface PastWithdrawal extends Destination {
  readonly status: WithdrawalStatus;
  /** The customer gave a code for it. */
  readonly isConfirmed: boolean;
}

const sortedFields = (details: PayoutDetails): unknown =>
  typeof details === 'string'
    ? details
    : Object.entries(details).sort(([one], [other]) => (one < other ? -1 : 1));

const textOf = ({ method, details }: Destination): string =>
  JSON.stringify([method, sortedFields(details)]);

const sentTo = (destination: Destination, past: readonly PastWithdrawal[]): PastWithdrawal[] =>
  past.filter((withdrawal) => textOf(withdrawal) === textOf(destination));

/**
 * Details are known once the store has paid out to them, or the customer has confirmed them with a
 * code for a withdrawal that staff did not reject. Merely having asked proves nothing.
 */
export const isKnown = (destination: Destination, past: readonly PastWithdrawal[]): boolean =>
  sentTo(destination, past).some(
    ({ status, isConfirmed }) => status === 'approved' || (isConfirmed && status !== 'rejected'),
  );

/** What a code is bound to. It changes with each withdrawal to the details, so a code works once. */
export const codeSubject = (destination: Destination, past: readonly PastWithdrawal[]): string =>
  digest(`${sentTo(destination, past).length} ${textOf(destination)}`);

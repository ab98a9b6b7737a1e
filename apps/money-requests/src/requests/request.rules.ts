import {
  type Actor,
  type MoneyRequest,
  notFound,
  ok,
  type Refusal,
  refuse,
  type Refused,
  type Result,
  rulesOfRoles,
  type Settings,
  type UserId,
} from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { type Row, statusOf } from '../money-requests.migrations';

export const NO_SUCH_REQUEST = notFound('money request');
export const BEING_PAID = refuse('invalid_state', 'This request is being paid.');

export type Step = 'accept' | 'decline' | 'cancel';

export function obstacle({ money_requests, transfers }: Settings): Refused | undefined {
  if (!money_requests.enabled)
    return refuse('feature_disabled', 'Money requests are currently disabled.');
  if (!transfers.enabled) return refuse('transfers_disabled', 'Transfers are currently disabled.');
  return undefined;
}

/** The highest ceiling among a customer's roles, or else the store's. Null is no limit. */
export function ceilingFor(
  settings: Settings,
  roles: readonly string[],
  currency: Currency,
): bigint | null {
  const ceilings = rulesOfRoles(settings, roles).flatMap(({ money_request_ceiling: ceiling }) =>
    ceiling === undefined ? [] : [currency.toMinor(ceiling)],
  );
  if (ceilings.length > 0) return ceilings.reduce((most, each) => (each > most ? each : most));
  const { max_amount } = settings.money_requests;
  return max_amount === null ? null : currency.toMinor(max_amount);
}

export const needsPassword = ({ money_requests: { step_up }, transfers }: Settings): boolean =>
  step_up === 'inherit' ? transfers.step_up : step_up === 'on';

/** Staff need no code for a customer. For their own money they must name the payer, as in a transfer. */
export const actsForPayer = (
  { actor, recipientId }: { readonly actor: Actor; readonly recipientId?: UserId },
  payerId: UserId,
): boolean => actor.staff !== undefined && (actor.userId !== payerId || recipientId !== undefined);

/** Nothing that the payer does would help: the requester cannot receive their money. */
export const isBeyondMending = ({ code, byPlugin }: Refusal): boolean =>
  code === 'recipient_invalid' && !byPlugin;

export const maySee = ({ staff, userId }: Actor, row: Row): boolean =>
  staff !== undefined || userId === row.requester_id || userId === row.recipient_id;

function mayTake(step: Step, { staff, userId }: Actor, row: Row): boolean {
  if (staff !== undefined && step !== 'decline') return true;
  return userId === (step === 'cancel' ? row.requester_id : row.recipient_id);
}

/** The request, if this caller may take this step with it now. */
export function readyFor(step: Step, actor: Actor, row: Row | undefined, now: Date): Result<Row> {
  if (!row || !maySee(actor, row)) return NO_SUCH_REQUEST;
  if (!mayTake(step, actor, row)) {
    const party = step === 'cancel' ? 'sent' : 'received';
    return refuse('rest_forbidden', `Only the customer who ${party} a request can ${step} it.`);
  }
  const status = statusOf(row, now);
  if (status !== 'pending') {
    const ending = status === 'expired' || status === 'failed' ? status : `been ${status}`;
    return refuse('invalid_state', `This request has ${ending}.`);
  }
  return row.is_claimed ? BEING_PAID : ok(row);
}

/** The requester learns that a payment failed, but nothing about the payer's balance or locks. */
export function shownTo({ staff, userId }: Actor, request: MoneyRequest): MoneyRequest {
  const { lastFailure, recipientId } = request;
  if (!lastFailure || staff !== undefined || userId === recipientId) return request;
  const vague = { code: 'payment_failed', message: 'The payment did not go through.' };
  return { ...request, lastFailure: { ...vague, at: lastFailure.at } };
}

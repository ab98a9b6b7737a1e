import {
  type Actor,
  type MoneyRequest,
  type MoneyRequestStatus,
  notFound,
  ok,
  type Refusal,
  refuse,
  type Refused,
  type Result,
  rulesOfRoles,
  type Settings,
  type User,
  type UserId,
} from '@wallet/contracts';
import type { Currency, Minor } from '@wallet/money';
import type { RequestEntity } from './request.entity';

export const NO_SUCH_REQUEST = notFound('money request');

export type Action = 'accept' | 'decline' | 'cancel';

export function featureRefusal({ money_requests, transfers }: Settings): Refused | undefined {
  if (!money_requests.enabled)
    return refuse('feature_disabled', 'Money requests are currently disabled.');
  if (!transfers.enabled) return refuse('transfers_disabled', 'Transfers are currently disabled.');
  return undefined;
}

export function draftRefusal(
  { money_requests }: Settings,
  requester: User,
  recipient: User | null,
  message: string | null,
): Refused | undefined {
  if (recipient?.id === requester.id)
    return refuse('recipient_invalid', 'You cannot request money from yourself.');
  if (recipient?.suspended)
    return refuse('recipient_invalid', 'Money cannot be requested from this address.');
  if (money_requests.require_message && !message)
    return refuse('message_required', 'Add a message that says what the money is for.');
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

export function amountRefusal(
  amount: Minor,
  ceiling: bigint | null,
  currency: Currency,
): Refused | undefined {
  if (ceiling === null || BigInt(amount) <= ceiling) return undefined;
  const most = currency.display(ceiling);
  return refuse('amount_above_maximum', `The most that you can request at once is ${most}.`);
}

export const needsPassword = ({ money_requests: { step_up }, transfers }: Settings): boolean =>
  step_up === 'inherit' ? transfers.step_up : step_up === 'on';

/** Staff who pay for a customer need no code. For their own wallet that holds only if they name it. */
export const actsForPayer = (
  { actor, recipientId }: { readonly actor: Actor; readonly recipientId?: UserId },
  payerId: UserId,
): boolean => actor.staff !== undefined && (actor.userId !== payerId || recipientId !== undefined);

/** The requester cannot receive money, so nothing that the payer does would help. */
export const isPermanent = ({ code, byPlugin }: Refusal): boolean =>
  code === 'recipient_invalid' && !byPlugin;

/** An overdue request is expired, whether or not the sweep has marked it. */
export function statusOf(request: RequestEntity, now: Date): MoneyRequestStatus {
  const { status, isClaimed, expiresAt } = request;
  const isOverdue = status === 'pending' && !isClaimed && expiresAt !== null && expiresAt <= now;
  return isOverdue ? 'expired' : status;
}

export const maySee = ({ staff, userId }: Actor, request: RequestEntity): boolean =>
  staff !== undefined || userId === request.requesterId || userId === request.recipientId;

function mayTake(action: Action, { staff, userId }: Actor, request: RequestEntity): boolean {
  if (staff !== undefined && action !== 'decline') return true;
  return userId === (action === 'cancel' ? request.requesterId : request.recipientId);
}

/** Gives the request if this caller may take this action on it now. */
export function checkAction(
  action: Action,
  actor: Actor,
  request: RequestEntity | null,
  now: Date,
): Result<RequestEntity> {
  if (!request || !maySee(actor, request)) return NO_SUCH_REQUEST;
  if (!mayTake(action, actor, request)) {
    const party = action === 'cancel' ? 'sent' : 'received';
    return refuse('rest_forbidden', `Only the customer who ${party} a request can ${action} it.`);
  }
  const status = statusOf(request, now);
  if (status !== 'pending') {
    const ending = status === 'expired' || status === 'failed' ? status : `been ${status}`;
    return refuse('invalid_state', `This request has ${ending}.`);
  }
  return request.isClaimed ? refuse('invalid_state', 'This request is being paid.') : ok(request);
}

export function viewOf(request: RequestEntity, now: Date): MoneyRequest {
  const { requesterName, isClaimed, isMailed, askedUserId, ...fields } = request;
  const status = statusOf(request, now);
  return {
    ...fields,
    status,
    expiresAt: request.expiresAt?.toISOString() ?? null,
    createdAt: request.createdAt.toISOString(),
    closedAt: (status === 'expired' ? request.expiresAt : request.closedAt)?.toISOString() ?? null,
  };
}

/** The requester learns that a payment failed, but nothing about the payer's balance or locks. */
export function viewFor({ staff, userId }: Actor, request: RequestEntity, now: Date): MoneyRequest {
  const view = viewOf(request, now);
  if (!view.lastFailure || staff !== undefined || userId === view.recipientId) return view;
  const vague = { code: 'payment_failed', message: 'The payment did not go through.' };
  return { ...view, lastFailure: { ...vague, at: view.lastFailure.at } };
}

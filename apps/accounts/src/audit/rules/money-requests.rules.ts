import { moneyRequestOnWire, type MoneyRequestsEvent, type RuleContext } from '@wallet/contracts';
import type { AuditDetails, AuditRules } from './audit-action';

function staffAction(
  { type, actor, request }: MoneyRequestsEvent,
  { currency }: RuleContext,
): AuditDetails | undefined {
  if (actor.staff === undefined) return undefined;
  const wire = moneyRequestOnWire(request, currency);
  const { status, amount, requester_id, recipient_id, transfer_id } = wire;
  return {
    userId: type === 'money_request.accepted' ? (recipient_id ?? requester_id) : requester_id,
    subject: `money_request:${request.id}`,
    before: type === 'money_request.created' ? undefined : { status: 'pending' },
    after: { status, amount, requester_id, recipient_id, transfer_id },
  };
}

export const moneyRequestsRules: AuditRules = {
  'money_request.created': staffAction,
  'money_request.accepted': staffAction,
  'money_request.declined': staffAction,
  'money_request.cancelled': staffAction,
  'money_request.expired': staffAction,
};

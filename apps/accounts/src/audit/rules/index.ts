import { applyRule, type OutboxEvent, type Published, SYSTEM } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { accountsRules } from './accounts.rules';
import type { AuditAction, AuditDetails, AuditRules } from './audit-action';
import { giftsRules } from './gifts.rules';
import { kycRules } from './kyc.rules';
import { moneyRequestsRules } from './money-requests.rules';
import { notificationsRules } from './notifications.rules';
import { paymentsRules } from './payments.rules';
import { transfersRules } from './transfers.rules';

const RULES: AuditRules = {
  audited: (action) => action,
  ...accountsRules,
  ...giftsRules,
  ...kycRules,
  ...moneyRequestsRules,
  ...notificationsRules,
  ...paymentsRules,
  ...transfersRules,
};

export function auditActionOf(
  published: Published<OutboxEvent>,
  currency: Currency,
): AuditAction | undefined {
  const details = applyRule(RULES, published, currency);
  const { type, actor = SYSTEM, userId } = published.event as { type: string } & AuditDetails;
  return details && { actor, action: type, userId, ...details };
}

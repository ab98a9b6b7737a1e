import { accountsRules } from './accounts.rules';
import type { AuditRules } from './audit-action';
import { giftsRules } from './gifts.rules';
import { kycRules } from './kyc.rules';
import { moneyRequestsRules } from './money-requests.rules';
import { notificationsRules } from './notifications.rules';
import { paymentsRules } from './payments.rules';
import { transfersRules } from './transfers.rules';

export const AUDIT_RULES: AuditRules = {
  audited: (action) => action,
  ...accountsRules,
  ...giftsRules,
  ...kycRules,
  ...moneyRequestsRules,
  ...notificationsRules,
  ...paymentsRules,
  ...transfersRules,
};

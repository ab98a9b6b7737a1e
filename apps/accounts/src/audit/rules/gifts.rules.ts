import { giftReference } from '@wallet/contracts';
import type { AuditRules } from './audit-action';

export const giftsRules: AuditRules = {
  'gift.resent': ({ id }) => ({ subject: giftReference(id) }),
  'gift.readdressed': ({ id, previousEmail, recipientEmail }) => ({
    subject: giftReference(id),
    before: { recipient_email: previousEmail },
    after: { recipient_email: recipientEmail },
  }),
  'gift.voided': ({ actor, gift, previousStatus }) =>
    actor.staff && {
      subject: giftReference(gift.id),
      before: { status: previousStatus },
      after: { status: gift.status },
    },
  'shortfall.written_off': ({ debtId, amount }, { currency }) => ({
    subject: debtId,
    before: { shortfall: currency.toNumber(amount) },
    after: { shortfall: 0 },
  }),
};

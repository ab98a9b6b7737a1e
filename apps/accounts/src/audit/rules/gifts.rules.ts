import { giftReference } from '@wallet/contracts';
import type { AuditRules } from './audit-action';

export const giftsRules: AuditRules = {
  'gift.resent': ({ type, actor, id }) => ({ actor, action: type, subject: giftReference(id) }),
  'gift.readdressed': ({ type, actor, id, previousEmail, recipientEmail }) => ({
    actor,
    action: type,
    subject: giftReference(id),
    before: { recipient_email: previousEmail },
    after: { recipient_email: recipientEmail },
  }),
  'gift.voided': ({ type, actor, gift, previousStatus }) =>
    actor.staff && {
      actor,
      action: type,
      subject: giftReference(gift.id),
      before: { status: previousStatus },
      after: { status: gift.status },
    },
  'shortfall.written_off': ({ type, actor, userId, debtId, amount }, { currency }) => ({
    actor,
    action: type,
    userId,
    subject: debtId,
    before: { shortfall: currency.toNumber(amount) },
    after: { shortfall: 0 },
  }),
};

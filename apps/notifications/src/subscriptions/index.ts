import { applyRule, type OutboxEvent, type Published } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { accountRules } from './accounts.rules';
import { giftRules } from './gifts.rules';
import { kycRules } from './kyc.rules';
import { moneyRequestRules } from './money-requests.rules';
import type { Notification, NotificationRules } from './notification';
import { ownRules } from './notifications.rules';
import { orderRules } from './orders.rules';
import { refundRequestRules } from './refund-requests.rules';
import { withdrawalRules } from './withdrawals.rules';

const RULES: NotificationRules = {
  // A mail with a secret is requested outright, as was every mail and webhook in older releases.
  'mail.requested': (request) => [request],
  'webhook.requested': (request) => [request],
  ...accountRules,
  ...giftRules,
  ...kycRules,
  ...moneyRequestRules,
  ...orderRules,
  ...ownRules,
  ...refundRequestRules,
  ...withdrawalRules,
};

/** The mails and webhooks that follow from an event. */
export const notificationsFor = (
  published: Published<OutboxEvent>,
  currency: Currency,
): readonly Notification[] => applyRule(RULES, published, currency) ?? [];

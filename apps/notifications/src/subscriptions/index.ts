import { applyRule, type OutboxEvent, type Published } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { accountRules } from './accounts.rules';
import { expiryRules } from './expiry.rules';
import { giftRules } from './gifts.rules';
import { kycRules } from './kyc.rules';
import { moneyRequestRules } from './money-requests.rules';
import type { Notification, NotificationRules } from './notification';
import { orderRules } from './orders.rules';
import { refundRequestRules } from './refund-requests.rules';
import { webhookRules } from './webhooks.rules';
import { withdrawalRules } from './withdrawals.rules';

const RULES: NotificationRules = {
  'mail.requested': (request) => [request],
  'webhook.requested': (request) => [request],
  ...accountRules,
  ...expiryRules,
  ...giftRules,
  ...kycRules,
  ...moneyRequestRules,
  ...orderRules,
  ...refundRequestRules,
  ...webhookRules,
  ...withdrawalRules,
};

/** The mails and webhooks that follow from an event. */
export const notificationsFor = (
  published: Published<OutboxEvent>,
  currency: Currency,
): readonly Notification[] => applyRule(RULES, published, currency) ?? [];

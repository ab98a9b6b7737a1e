import type { MailRequested } from '@wallet/contracts';
import type { FactsOf } from '../template';
import { ACCOUNT_TEMPLATES } from './accounts';
import { EXPORT_TEMPLATES } from './exports';
import { EXPIRY_TEMPLATES } from './expiry';
import { GIFT_TEMPLATES } from './gifts';
import { KYC_TEMPLATES } from './kyc';
import { LEDGER_TEMPLATES } from './ledger';
import { LOAN_TEMPLATES } from './loans';
import { MONEY_REQUEST_TEMPLATES } from './money-requests';
import { ORDER_TEMPLATES } from './orders';
import { REFUND_REQUEST_TEMPLATES } from './refund-requests';
import { TRANSFER_TEMPLATES } from './transfers';
import { WEBHOOK_TEMPLATES } from './webhooks';
import { WITHDRAWAL_TEMPLATES } from './withdrawals';

/** The built-in wording of every mail. A feature adds one line here. */
export const TEMPLATES = {
  ...ACCOUNT_TEMPLATES,
  ...EXPORT_TEMPLATES,
  ...EXPIRY_TEMPLATES,
  ...GIFT_TEMPLATES,
  ...KYC_TEMPLATES,
  ...LEDGER_TEMPLATES,
  ...LOAN_TEMPLATES,
  ...MONEY_REQUEST_TEMPLATES,
  ...ORDER_TEMPLATES,
  ...REFUND_REQUEST_TEMPLATES,
  ...TRANSFER_TEMPLATES,
  ...WEBHOOK_TEMPLATES,
  ...WITHDRAWAL_TEMPLATES,
};

export type TemplateId = keyof typeof TEMPLATES;
export type MailFacts = { [Id in TemplateId]: FactsOf<(typeof TEMPLATES)[Id]['sample']> };

/** A request for any template. Services write only those with a secret, but older releases stored them all. */
export type MailRequest = MailRequested<MailFacts>;

import type { Mails } from '@wallet/contracts';
import type { Templates } from '../template';
import { ACCOUNT_TEMPLATES } from './accounts';
import { GIFT_TEMPLATES } from './gifts';
import { KYC_TEMPLATES } from './kyc';
import { MONEY_REQUEST_TEMPLATES } from './money-requests';
import { ORDER_TEMPLATES } from './orders';
import { TRANSFER_TEMPLATES } from './transfers';
import { WEBHOOK_TEMPLATES } from './webhooks';

export type TemplateId = keyof Mails;

/** The built-in wording of every mail. A feature adds one line here. */
export const TEMPLATES: Templates<Mails> = {
  ...ACCOUNT_TEMPLATES,
  ...GIFT_TEMPLATES,
  ...KYC_TEMPLATES,
  ...MONEY_REQUEST_TEMPLATES,
  ...ORDER_TEMPLATES,
  ...TRANSFER_TEMPLATES,
  ...WEBHOOK_TEMPLATES,
};

import type { Mails } from '@wallet/contracts';
import type { Templates } from '../template';
import { ACCOUNT_TEMPLATES } from './accounts';
import { KYC_TEMPLATES } from './kyc';
import { TRANSFER_TEMPLATES } from './transfers';
import { WEBHOOK_TEMPLATES } from './webhooks';

export type TemplateId = keyof Mails;

/** The built-in wording of every mail. A feature adds one line here. */
export const TEMPLATES: Templates<Mails> = {
  ...ACCOUNT_TEMPLATES,
  ...KYC_TEMPLATES,
  ...TRANSFER_TEMPLATES,
  ...WEBHOOK_TEMPLATES,
};

import type { ResponseOf } from '../../api';
import { humanise } from '../../kit/formats';
import { labelOf } from './plain-data';

export type AuditEntry = ResponseOf<'list_audit_log'>['items'][number];

/** Labels for the first part of an action, such as `wallet` in `wallet.credit`. */
export const TOPICS: Readonly<Record<string, string>> = {
  wallet: 'Wallet',
  customer: 'Customer',
  settings: 'Settings',
  kyc: 'Identity check',
  withdrawal: 'Withdrawal',
  refund_request: 'Refund request',
  money_request: 'Money request',
  gift: 'Gift',
  order: 'Order',
  product: 'Product',
  shop: 'Shop',
  charge: 'Charge',
  shortfall: 'Shortfall',
  ledger: 'Ledger',
  api_key: 'API key',
  application_password: 'Application password',
  webhook: 'Webhook',
  email_template: 'Mail template',
  notification: 'Mail and SMS',
  scheduled_export: 'Scheduled export',
};

/** Labels for the actions whose names do not read well word for word. */
const ACTION_LABELS: Readonly<Record<string, string>> = {
  'wallet.credit': 'Wallet credited',
  'wallet.debit': 'Wallet debited',
  'wallet.restricted': 'Wallet locks changed',
  'ledger.refused': 'Change of balance refused',
  'ledger.time_set_back': 'The ledger’s time was set back',
  'ledger.reclassified': 'Money moved between the store’s accounts',
  'customer.login_link_created': 'Sign-in link created',
  'customer.link_logins_ended': 'Signed out by the shop',
  'customer.exported': 'Customer’s data exported',
  'kyc.file_viewed': 'Identity document viewed',
  'notification.resent': 'Failed mail sent again',
  'notification.tested': 'Test message sent',
  'restore.payouts_resumed': 'Payouts resumed after a restore',
  'restore.messages_resumed': 'Mail and webhooks resumed after a restore',
  'product.marked': 'Product linked to the wallet',
  'product.unmarked': 'Product unlinked from the wallet',
};

export function actionLabelOf({ action }: AuditEntry): string {
  const [topic = '', ...verb] = action.split('.');
  const words = verb.join(' ').replaceAll('_', ' ');
  return ACTION_LABELS[action] ?? `${TOPICS[topic] ?? humanise(topic)} ${words}`;
}

export function actorOf({ actor_name, actor_role, actor_id, via }: AuditEntry): string {
  if (via === 'cli') return 'Command line';
  if (!actor_id) return via === 'api_key' ? 'API key' : 'The store';
  const name = actor_name ?? humanise(actor_role ?? 'customer');
  return via === 'session' ? name : `${name}, by ${labelOf(via).replace(/^App/, 'app')}`;
}

const PAGES: Readonly<Record<string, string>> = {
  kyc: 'kyc',
  order: 'orders',
  webhook: 'webhooks',
  email_template: 'templates',
};

/** The page of the record concerned, if it has one. */
export function pageOf({ subject, action }: AuditEntry): string | undefined {
  const [kind = '', id] = subject?.split(':') ?? [];
  const page = PAGES[kind];
  return page && !action.endsWith('.deleted') ? `/admin/${page}/${id}` : undefined;
}

import { letter, NOTE, orNull, SAMPLE_LINK, type Templates } from '../template';

const SAMPLE = {
  requestId: '4821',
  requester: 'Jane',
  recipient: 'john@example.com',
  amount: '2500',
  note: orNull('Your share of the team lunch'),
  link: SAMPLE_LINK,
};
const PAID_SAMPLE = { ...SAMPLE, transferId: 'txn_8f3a2b1c' };
const BUTTON = 'View the request';

export const MONEY_REQUEST_TEMPLATES = {
  walletpro_money_request_received: {
    title: 'Money request received',
    sample: SAMPLE,
    button: BUTTON,
    subject: 'A request for {{amount}} from {{requester}}',
    body: letter(
      'You have a request from {{requester}} for {{amount}}, to be paid from your wallet at {{store}}.',
      NOTE,
      '{{link}}',
      'Nothing is paid unless you accept. If you have no wallet yet, register with this address to answer{{#if registerLink}}: {{registerLink}}{{else}}.{{/if}}',
    ),
  },
  money_request_needs_proof: {
    title: 'Money request waiting for an account to be confirmed',
    sample: { link: SAMPLE_LINK },
    button: 'The account is mine',
    subject: 'Confirm your account at {{store}} to see a money request',
    body: letter(
      'A request for money is waiting for this email address, and an account at {{store}} has recently been given the address. If that account is yours, confirm it to see the request. Nothing is paid unless you accept.',
      '{{link}}',
      'If you have no account at {{store}} with this address, do not confirm: a stranger would get the requests and gifts that wait for you. Contact {{store}} instead.',
    ),
  },
  walletpro_money_request_accepted: {
    title: 'Money request accepted',
    sample: PAID_SAMPLE,
    button: BUTTON,
    subject: 'Your request for {{amount}} was paid',
    body: letter(
      '{{recipient}} accepted your request. {{amount}} is in your wallet at {{store}} now.',
      NOTE,
      'Reference: {{transferId}}',
      '{{link}}',
    ),
  },
  walletpro_money_request_declined: {
    title: 'Money request declined',
    sample: SAMPLE,
    button: BUTTON,
    subject: 'Your request for {{amount}} was declined',
    body: letter('{{recipient}} declined your request for {{amount}}.', NOTE, '{{link}}'),
  },
  walletpro_money_request_cancelled: {
    title: 'Money request cancelled',
    sample: { ...SAMPLE, by: 'Jane' },
    button: BUTTON,
    subject: 'A request for {{amount}} was cancelled',
    body: letter(
      'The request to {{recipient}} for {{amount}} was cancelled by {{by}}. No money has moved.',
      NOTE,
      '{{link}}',
    ),
  },
  walletpro_money_request_expired: {
    title: 'Money request expired',
    sample: SAMPLE,
    button: BUTTON,
    subject: 'Your request for {{amount}} has expired',
    body: letter(
      'Your request to {{recipient}} for {{amount}} was not paid in time. You can send a new one.',
      NOTE,
      '{{link}}',
    ),
  },
  walletpro_money_request_admin_accepted: {
    title: 'Money request accepted, for the store',
    sample: PAID_SAMPLE,
    button: BUTTON,
    subject: 'Money request {{requestId}} was paid',
    body: letter(
      '{{recipient}} paid {{amount}} to {{requester}}.',
      'Request: {{requestId}}\nReference: {{transferId}}',
      '{{link}}',
    ),
  },
} satisfies Templates;

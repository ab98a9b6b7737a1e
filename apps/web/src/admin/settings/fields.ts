import {
  amount,
  ceiling,
  choice,
  countFrom,
  country,
  credential,
  Day,
  daysOrNever,
  type Editor,
  feeOf,
  optionalText,
  shortText,
  timeZone,
  toggle,
} from './editors';
import { Caps, GatedFeatures, Origins, PaidStatuses, RoleRules } from './list-editors';
import type { Name, Values } from './values';

export type SettingField<Value> = readonly [label: string, Editor: Editor<Value>, hint: string];

const feeType = choice({ none: 'No fee', fixed: 'A fixed amount', percent: 'A percentage' });

/** In the order on show. A setting that is missing here, or has the wrong editor, does not compile. */
export const FIELDS: { readonly [Key in Name]: SettingField<Values[Key]> } = {
  'store.name': ['Store name', shortText, 'Shown on every page and in every mail.'],
  'store.timezone': [
    'Time zone',
    timeZone,
    'Decides where a day ends in lists, reports and statements.',
  ],
  'store.country': [
    'Country',
    country,
    'Two letters, such as US. Lets customers write phone numbers the local way.',
  ],
  'store.admin_email': [
    'Address for store mail',
    optionalText('email', 'owner@shop.example'),
    'Warnings and notices go here. If empty, they go to every administrator.',
  ],
  'store.login_url': [
    'Sign-in page',
    optionalText('url', 'https://shop.example/my-account'),
    'Where signed-out customers are sent, if they sign in through your shop.',
  ],
  'store.registration': [
    'Let people register',
    toggle,
    'When off, accounts come only from your shop, an import or your staff.',
  ],
  'transfers.enabled': [
    'Let customers send money',
    toggle,
    'Money requests and QR payments need this too.',
  ],
  'transfers.step_up': [
    'Confirm transfers with a code',
    toggle,
    'The sender enters six digits that reach them by mail, and by SMS if it is set up.',
  ],
  'transfers.unconfirmed_limit': [
    'Allowance without a code',
    ceiling,
    'What gifts, paid requests and QR payments may add up to in 24 hours before they need a code.',
  ],
  'transfers.min_amount': ['Smallest transfer', amount, 'Anything less is refused.'],
  'transfers.max_amount': ['Largest transfer', ceiling, 'The most in one transfer.'],
  'transfers.daily_limit': [
    'Daily limit',
    ceiling,
    'What one customer can send in any 24 hours, fees left out.',
  ],
  'transfers.fee_type': ['Transfer fee', feeType, 'The sender pays it on top of the amount.'],
  'transfers.fee_amount': ['Fee', feeOf('transfers'), 'Charged on each transfer.'],
  'transfers.recipient_lookup': [
    'Suggest recipients',
    choice({ off: 'Never', contacts: 'Among their contacts', all: 'Among all customers' }),
    'Suggesting everybody lets any customer find out who else shops with you.',
  ],
  'transfers.allow_same_billing_email': [
    'Allow transfers between accounts with one billing email',
    toggle,
    'Such accounts often belong to one person who is pooling credit.',
  ],
  'money_requests.enabled': [
    'Let customers ask for money',
    toggle,
    'Works while transfers are on.',
  ],
  'money_requests.step_up': [
    'Ask for the password before paying a request',
    choice({ off: 'Never', on: 'Always', inherit: 'While transfers need a code' }),
    'Stops somebody who finds a signed-in browser.',
  ],
  'money_requests.max_amount': [
    'Largest request',
    ceiling,
    'A role can have a ceiling of its own.',
  ],
  'money_requests.expiry_days': [
    'Days a request stays open',
    countFrom(0),
    'Enter 0 to keep it open until it is answered.',
  ],
  'money_requests.max_pending': [
    'Open requests per customer',
    countFrom(1),
    'They can ask again once one has ended.',
  ],
  'money_requests.require_message': [
    'Require a message',
    toggle,
    'The requester must say what the money is for.',
  ],
  'money_requests.allow_unregistered': [
    'Allow requests to people without an account',
    toggle,
    'They get the request by mail.',
  ],
  'money_requests.notify_merchant': [
    'Mail the store about paid requests',
    toggle,
    'One mail for each request that is accepted.',
  ],
  'gifts.enabled': ['Let customers send gifts', toggle, 'Gifts from their own balance.'],
  'gifts.apply_transfer_rules': [
    'Treat gifts like transfers',
    toggle,
    'Even a small gift then has the same fee, limits, identity check and code.',
  ],
  'qr_pay.enabled': ['Let customers pay by QR code', toggle, 'Works while transfers are on.'],
  'qr_pay.otp_threshold': [
    'Ask for a code above',
    amount,
    'Applies while transfers need a code. Smaller payments use the allowance. Enter 0 to ask every time.',
  ],
  'withdrawals.enabled': [
    'Let customers withdraw',
    toggle,
    'The money is held until your staff approve and pay it out.',
  ],
  'withdrawals.min_amount': ['Smallest withdrawal', amount, 'Anything less is refused.'],
  'withdrawals.max_amount': ['Largest withdrawal', ceiling, 'The most in one withdrawal.'],
  'withdrawals.fee_type': ['Withdrawal fee', feeType, 'It comes out of the amount.'],
  'withdrawals.fee_amount': ['Fee', feeOf('withdrawals'), 'Kept from each withdrawal.'],
  'refund_requests.enabled': [
    'Let customers ask for refunds',
    toggle,
    'An approved refund goes into their wallet.',
  ],
  'refund_requests.window_days': [
    'Days to ask',
    countFrom(1),
    'Counted from when the order is completed.',
  ],
  'bnpl.enabled': ['Let customers pay later', toggle, 'Only those whom you have made eligible.'],
  'bnpl.debt_cap': ['Most that a customer may owe', amount, 'Across all their open loans.'],
  'bnpl.due_days': ['Days to repay', countFrom(1), 'After that, the loan is overdue.'],
  'credit.expiry_days': [
    'Days until credit expires',
    daysOrNever,
    'Counted from its arrival. Check your local law on store credit first.',
  ],
  'velocity.caps': [
    'Caps',
    Caps,
    'Each counts all that one customer spends or sends in a rolling period.',
  ],
  roles: [
    'Rules by role',
    RoleRules,
    'With several roles, a ban on sending wins, and so does the highest ceiling.',
  ],
  'kyc.required_features': [
    'Needs an approved identity',
    GatedFeatures,
    'Customers are asked to verify themselves before they can do these.',
  ],
  'mail.from': [
    'Sender',
    optionalText('text', 'The Shop <shop@shop.example>'),
    'An address, or a name with the address in angle brackets.',
  ],
  'mail.reply_to': [
    'Replies go to',
    optionalText('text', 'help@shop.example'),
    'If empty, replies go to the sender.',
  ],
  'mail.sendgrid_api_key': [
    'SendGrid API key',
    credential('password'),
    'Used in preference to the SMTP server. Verify the sender with SendGrid first.',
  ],
  'mail.smtp_url': [
    'SMTP server',
    credential('password'),
    'As smtps://user:password@host, or with smtp:// for port 587.',
  ],
  'sms.twilio_account_sid': ['Twilio account SID', credential('text'), 'It starts with AC.'],
  'sms.twilio_auth_token': [
    'Twilio auth token',
    credential('password'),
    'Beside the SID in the Twilio console.',
  ],
  'sms.twilio_from': [
    'SMS sender',
    credential('text'),
    'A Twilio number, a sender name or a messaging service.',
  ],
  'woocommerce.webhook_secret': [
    'Webhook secret',
    credential('password'),
    'The one you gave those webhooks. Use letters and digits only.',
  ],
  'woocommerce.url': [
    'Shop address',
    credential('url'),
    'With the key below, the wallet fetches orders that a webhook missed.',
  ],
  'woocommerce.key': [
    'Consumer key',
    credential('text'),
    'From WooCommerce → Settings → Advanced → REST API.',
  ],
  'woocommerce.key_secret': [
    'Consumer secret',
    credential('password'),
    'WooCommerce shows it once, with the key.',
  ],
  'orders.start_at': [
    'Credit orders paid since',
    Day,
    'Earlier orders credit nothing. If empty, since this store was created.',
  ],
  'orders.paid_statuses': [
    'Statuses that count as paid',
    PaidStatuses,
    'Add your shop’s own, such as shipped. The WooCommerce plugin fills these in.',
  ],
  'rate_limits.per_ip': [
    'Calls a minute for a customer',
    countFrom(1),
    'Also for each visitor who is not signed in.',
  ],
  'rate_limits.per_key': [
    'Calls a minute for staff and API keys',
    countFrom(1),
    'A key can have a limit of its own.',
  ],
  'rate_limits.burst': [
    'Calls in five seconds',
    countFrom(1),
    'For any one caller. Below about 20, pages may load slowly.',
  ],
  'cors.origins': [
    'Allowed sites',
    Origins,
    'Pages on these sites may call the API from a browser. List only your own.',
  ],
};

import { LONGEST_WINDOW_SECONDS } from '../ledger/ledger-commands';

/** What a store can reserve for customers whose identity it has approved. */
export const GATED_FEATURES = [
  'transfer',
  'withdrawal',
  'checkout',
  'qr_pay',
  'refund_request',
  'bnpl',
] as const;
export type GatedFeature = (typeof GATED_FEATURES)[number];

/** What a setting may hold. Accounts validates by it, and the gateway documents by it. */
export type SettingKind =
  | { readonly is: 'boolean' | 'time' | 'timezone' | 'country' | 'email' | 'mailbox' }
  | { readonly is: 'text'; readonly maxLength: number }
  | { readonly is: 'choice'; readonly of: readonly string[] }
  | { readonly is: 'integer'; readonly min: number; readonly max: number }
  | { readonly is: 'amount'; readonly allowZero?: true }
  /** An amount or a percentage, as its group's `fee_type` says. */
  | { readonly is: 'fee' }
  | { readonly is: 'web_url' | 'smtp_url' }
  /** A patch replaces the whole list. */
  | { readonly is: 'list'; readonly of: SettingKind; readonly maxItems: number }
  /** Named fields, of which a patch changes those it gives. `null` removes one. */
  | {
      readonly is: 'record';
      readonly fields: Readonly<Record<string, SettingKind>>;
      /** At least one field of each of these sets must be there. */
      readonly needs?: readonly (readonly string[])[];
    }
  /** Like a record, under names that the merchant chooses. */
  | { readonly is: 'map'; readonly of: SettingKind; readonly maxItems: number };

export type Setting = SettingKind & {
  readonly default: unknown;
  /** Takes null although its default is something else. */
  readonly nullable?: true;
};

export const takesNull = (setting: Setting): boolean =>
  setting.nullable ?? setting.default === null;

export type SettingGroup = Readonly<Record<string, Setting>>;

/** A map, such as `roles`, is a setting that stands in a group's place. */
export type SettingTable = Readonly<Record<string, SettingGroup | Setting>>;

export const isSetting = (node: SettingGroup | Setting): node is Setting =>
  typeof node.is === 'string';

const FEE_RULE = {
  fee_type: { is: 'choice', of: ['none', 'fixed', 'percent'], default: 'none' },
  fee_amount: { is: 'fee', default: '0' },
} as const;

const ALLOWANCE = { is: 'integer', min: 1, max: 1_000_000_000 } as const;

const VELOCITY_CAP = {
  is: 'record',
  fields: {
    window_seconds: { is: 'integer', min: 1, max: LONGEST_WINDOW_SECONDS },
    max_amount: { is: 'amount' },
    max_count: ALLOWANCE,
  },
  needs: [['window_seconds'], ['max_amount', 'max_count']],
} as const;

const ROLE_RULES = {
  is: 'record',
  fields: {
    can_transfer: { is: 'boolean' },
    money_request_ceiling: { is: 'amount', allowZero: true },
  },
} as const;

/** What a merchant can change, under the API's names. */
export const SETTING_TABLE = {
  store: {
    name: { is: 'text', maxLength: 100, default: 'Wallet' },
    timezone: { is: 'timezone', default: 'UTC' },
    country: { is: 'country', default: null },
    admin_email: { is: 'email', default: null },
    registration: { is: 'boolean', default: true },
    login_url: { is: 'web_url', default: null },
  },
  mail: {
    from: { is: 'mailbox', default: null },
    reply_to: { is: 'mailbox', default: null },
  },
  orders: {
    /** A day in the store's time zone, or an instant. Null: when the store was created. */
    start_at: { is: 'time', default: null },
    paid_statuses: {
      is: 'list',
      of: { is: 'text', maxLength: 100 },
      maxItems: 50,
      default: ['processing', 'completed'],
    },
  },
  transfers: {
    enabled: { is: 'boolean', default: false },
    min_amount: { is: 'amount', allowZero: true, default: '1' },
    max_amount: { is: 'amount', default: null },
    daily_limit: { is: 'amount', default: null },
    ...FEE_RULE,
    step_up: { is: 'boolean', default: true },
    unconfirmed_limit: { is: 'amount', allowZero: true, nullable: true, default: '100' },
    allow_same_billing_email: { is: 'boolean', default: false },
    recipient_lookup: { is: 'choice', of: ['off', 'contacts', 'all'], default: 'contacts' },
  },
  velocity: {
    caps: { is: 'list', of: VELOCITY_CAP, maxItems: 20, default: [] },
  },
  roles: { is: 'map', of: ROLE_RULES, maxItems: 200, default: {} },
  kyc: {
    required_features: {
      is: 'list',
      of: { is: 'choice', of: GATED_FEATURES },
      maxItems: 20,
      default: [],
    },
  },
  money_requests: {
    enabled: { is: 'boolean', default: true },
    expiry_days: { is: 'integer', min: 0, max: 36_500, default: 7 },
    max_amount: { is: 'amount', default: null },
    max_pending: { is: 'integer', min: 1, max: 1_000_000, default: 10 },
    allow_unregistered: { is: 'boolean', default: false },
    require_message: { is: 'boolean', default: false },
    notify_merchant: { is: 'boolean', default: false },
    step_up: { is: 'choice', of: ['off', 'on', 'inherit'], default: 'off' },
  },
  gifts: {
    enabled: { is: 'boolean', default: true },
    apply_transfer_rules: { is: 'boolean', default: false },
  },
  qr_pay: {
    enabled: { is: 'boolean', default: false },
    otp_threshold: { is: 'amount', allowZero: true, default: '0' },
  },
  credit: {
    expiry_days: { is: 'integer', min: 1, max: 36_500, default: null },
  },
  withdrawals: {
    enabled: { is: 'boolean', default: false },
    min_amount: { is: 'amount', allowZero: true, default: '1' },
    max_amount: { is: 'amount', default: null },
    ...FEE_RULE,
  },
  refund_requests: {
    enabled: { is: 'boolean', default: false },
    window_days: { is: 'integer', min: 1, max: 36_500, default: 14 },
  },
  bnpl: {
    enabled: { is: 'boolean', default: false },
    debt_cap: { is: 'amount', allowZero: true, default: '1000' },
    due_days: { is: 'integer', min: 1, max: 36_500, default: 30 },
  },
  rate_limits: {
    per_ip: { ...ALLOWANCE, default: 60 },
    per_key: { ...ALLOWANCE, default: 600 },
    burst: { ...ALLOWANCE, default: 30 },
  },
  cors: {
    origins: { is: 'list', of: { is: 'web_url' }, maxItems: 50, default: [] },
  },
} as const satisfies SettingTable;

/** Write-only settings, encrypted at rest. Only the service that uses them asks for them. */
export const CREDENTIAL_TABLE = {
  mail: {
    sendgrid_api_key: { is: 'text', maxLength: 500, default: null },
    smtp_url: { is: 'smtp_url', default: null },
  },
  sms: {
    twilio_account_sid: { is: 'text', maxLength: 100, default: null },
    twilio_auth_token: { is: 'text', maxLength: 100, default: null },
    twilio_from: { is: 'text', maxLength: 100, default: null },
  },
  woocommerce: {
    webhook_secret: { is: 'text', maxLength: 200, default: null },
    url: { is: 'web_url', default: null },
    key: { is: 'text', maxLength: 100, default: null },
    key_secret: { is: 'text', maxLength: 100, default: null },
  },
} as const satisfies SettingTable;

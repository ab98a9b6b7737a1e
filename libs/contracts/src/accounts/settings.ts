import { type Currency, type Decimal, type FeeRule, minor } from '@wallet/money';
import type { VelocityCap } from '../ledger/ledger-commands';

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

export interface RoleRules {
  readonly can_transfer?: boolean;
  readonly money_request_ceiling?: Decimal;
}

/** What a merchant can change, under the API's names. Amounts are validated decimal strings. */
export interface Settings {
  readonly store: {
    readonly name: string;
    readonly timezone: string;
    readonly country: string | null;
    readonly admin_email: string | null;
    readonly registration: boolean;
    readonly login_url: string | null;
  };
  readonly mail: { readonly from: string | null; readonly reply_to: string | null };
  readonly orders: {
    /** A day in the store's time zone, or an instant. Null: when the store was created. */
    readonly start_at: string | null;
    readonly paid_statuses: readonly string[];
  };
  readonly transfers: FeeRule & {
    readonly enabled: boolean;
    readonly min_amount: Decimal;
    readonly max_amount: Decimal | null;
    readonly daily_limit: Decimal | null;
    readonly step_up: boolean;
    readonly unconfirmed_limit: Decimal | null;
    readonly allow_same_billing_email: boolean;
    readonly recipient_lookup: 'off' | 'contacts' | 'all';
  };
  readonly velocity: {
    readonly caps: readonly {
      readonly window_seconds: number;
      readonly max_amount?: Decimal;
      readonly max_count?: number;
    }[];
  };
  readonly roles: Readonly<Record<string, RoleRules>>;
  readonly kyc: { readonly required_features: readonly GatedFeature[] };
  readonly money_requests: {
    readonly enabled: boolean;
    readonly expiry_days: number;
    readonly max_amount: Decimal | null;
    readonly max_pending: number;
    readonly allow_unregistered: boolean;
    readonly require_message: boolean;
    readonly notify_merchant: boolean;
    readonly step_up: 'off' | 'on' | 'inherit';
  };
  readonly gifts: { readonly enabled: boolean; readonly apply_transfer_rules: boolean };
  readonly qr_pay: { readonly enabled: boolean; readonly otp_threshold: Decimal };
  readonly credit: { readonly expiry_days: number | null };
  readonly withdrawals: FeeRule & {
    readonly enabled: boolean;
    readonly min_amount: Decimal;
    readonly max_amount: Decimal | null;
  };
  readonly refund_requests: { readonly enabled: boolean; readonly window_days: number };
  readonly bnpl: {
    readonly enabled: boolean;
    readonly debt_cap: Decimal;
    readonly due_days: number;
  };
  readonly rate_limits: {
    readonly per_ip: number;
    readonly per_key: number;
    readonly burst: number;
  };
  readonly cors: { readonly origins: readonly string[] };
}

/** Write-only settings, encrypted at rest. Only the service that uses them asks for them. */
export interface ProviderCredentials {
  readonly mail: { readonly sendgrid_api_key: string | null; readonly smtp_url: string | null };
  readonly sms: {
    readonly twilio_account_sid: string | null;
    readonly twilio_auth_token: string | null;
    readonly twilio_from: string | null;
  };
  readonly woocommerce: {
    readonly webhook_secret: string | null;
    readonly url: string | null;
    readonly key: string | null;
    readonly key_secret: string | null;
  };
}

/** The store's velocity caps, for the ledger's instructions that spend or send. */
export const capsOf = ({ velocity }: Settings, currency: Currency): VelocityCap[] =>
  velocity.caps.map(({ window_seconds, max_amount, max_count }) => ({
    windowSeconds: window_seconds,
    maxAmount: max_amount === undefined ? undefined : minor(currency.toMinor(max_amount)),
    maxCount: max_count,
  }));

/** The rules of every role that a customer holds. */
export const rulesOfRoles = ({ roles }: Settings, held: readonly string[]): RoleRules[] =>
  Object.entries(roles).flatMap(([name, rules]) => (held.includes(name) ? [rules] : []));

import type { Acting } from './actor';
import type { Call, NoArguments } from './calls';
import type { Result } from './results';
import type { Credentials, Settings } from './settings';

/** What a setting may hold. Accounts validates by it, and the gateway documents by it. */
export type SettingKind =
  | { readonly is: 'boolean' | 'timezone' | 'country' | 'email' | 'mailbox' }
  | { readonly is: 'text'; readonly maxLength: number }
  | { readonly is: 'choice'; readonly of: readonly string[] }
  | { readonly is: 'integer'; readonly min: number; readonly max: number }
  | { readonly is: 'amount'; readonly allowZero?: true }
  /** An amount or a percentage, as its group's `fee_type` says. */
  | { readonly is: 'fee' }
  | { readonly is: 'web_url' | 'smtp_url' };

/** A setting whose default is null can be set back to null. */
export type Setting<Value = unknown> = SettingKind & { readonly default: Value };

export type SettingTable = Readonly<Record<string, Readonly<Record<string, Setting>>>>;

type TableOf<Tree> = {
  readonly [Group in keyof Tree]: {
    readonly [Key in keyof Tree[Group]]: Setting<Tree[Group][Key]>;
  };
};

const FEE_RULE = {
  fee_type: { is: 'choice', of: ['none', 'fixed', 'percent'], default: 'none' },
  fee_amount: { is: 'fee', default: '0' },
} as const;

const ALLOWANCE = { is: 'integer', min: 1, max: 1_000_000_000 } as const;

export const SETTING_TABLE: TableOf<Settings> = {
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
  transfers: {
    enabled: { is: 'boolean', default: false },
    min_amount: { is: 'amount', allowZero: true, default: '1' },
    max_amount: { is: 'amount', default: null },
    daily_limit: { is: 'amount', default: null },
    ...FEE_RULE,
    step_up: { is: 'boolean', default: true },
  },
  credit: {
    expiry_days: { is: 'integer', min: 1, max: 36_500, default: null },
  },
  rate_limits: {
    per_ip: { ...ALLOWANCE, default: 60 },
    per_key: { ...ALLOWANCE, default: 600 },
    burst: { ...ALLOWANCE, default: 30 },
  },
};

export const CREDENTIAL_TABLE: TableOf<Credentials> = {
  mail: {
    sendgrid_api_key: { is: 'text', maxLength: 500, default: null },
    smtp_url: { is: 'smtp_url', default: null },
  },
};

export interface SettingsView {
  readonly settings: Settings;
  /** Whether each credential is set, by its dotted name. */
  readonly credentialsSet: Readonly<Record<string, boolean>>;
}

export interface SettingsCalls {
  'accounts.view_settings': Call<NoArguments, SettingsView>;
  /** `patch` is any part of the settings and credentials, unchecked. */
  'accounts.change_settings': Call<Acting & { readonly patch: object }, Result<SettingsView>>;
}

import type { Decimal, FeeRule } from '@wallet/money';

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
  readonly transfers: FeeRule & {
    readonly enabled: boolean;
    readonly min_amount: Decimal;
    readonly max_amount: Decimal | null;
    readonly daily_limit: Decimal | null;
    readonly step_up: boolean;
  };
  readonly credit: { readonly expiry_days: number | null };
  readonly rate_limits: {
    readonly per_ip: number;
    readonly per_key: number;
    readonly burst: number;
  };
}

/** Write-only settings, encrypted at rest. Only the service that uses them asks for them. */
export interface Credentials {
  readonly mail: { readonly sendgrid_api_key: string | null; readonly smtp_url: string | null };
}

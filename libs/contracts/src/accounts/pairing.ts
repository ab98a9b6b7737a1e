import type { Call, NoArguments, RequestContext, Result, Timestamp } from '../common';
import type { KeyPair } from './access-keys';
import type { MovingInCalls } from './moving-in';

/** Where the server offers the plugin for WordPress. */
export const PLUGIN_ZIP_PATH = '/wallet-ledger.zip';

/** What the plugin tells the wallet about its shop. */
export interface ShopIntroduction {
  /** The secret part of a pairing code. */
  readonly token: string;
  readonly currency: string;
  readonly shopUrl: string;
  /** A key of the shop's REST API, with which the wallet fetches orders that it missed. */
  readonly key: string;
  readonly keySecret: string;
  readonly paidStatuses: readonly string[];
}

export interface PluginCredentials extends KeyPair {
  readonly webhookSecret: string;
}

export interface Pairing {
  readonly shopUrl: string | null;
  readonly pairedAt: Timestamp;
  /** When the plugin last used its key, to the minute. */
  readonly lastCallAt: Timestamp | null;
}

/** The WOOCOMMERCE_* variables that are set. They win over what pairing stores. */
export interface ShopOverrides {
  readonly variables: readonly string[];
  readonly webhookSecret: string | null;
}

export interface PairingCalls extends MovingInCalls {
  'accounts.create_pairing_code': Call<
    RequestContext,
    Result<{ readonly code: string; readonly expiresAt: Timestamp }>
  >;
  'accounts.pair_shop': Call<ShopIntroduction, Result<PluginCredentials>>;
  'accounts.pairing': Call<NoArguments, Pairing | null>;
  'accounts.unpair_shop': Call<RequestContext, Result<null>>;
  'accounts.report_paid_statuses': Call<
    RequestContext & { readonly paidStatuses: readonly string[] },
    Result<null>
  >;
}

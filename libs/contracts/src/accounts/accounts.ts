import type { AccessKeysCalls } from './access-keys';
import type { AuditCalls } from './audit';
import type { Call, NoArguments, Result } from '../common';
import type { CustomersCalls } from './customers';
import type { MergeCalls } from './merges';
import type { PairingCalls } from './pairing';
import type { ProviderCredentials, Settings, SettingsCalls } from './settings';
import type { ShopLinkCalls } from './shop-links';
import type { SignInCalls } from './sign-in';
import type { ImportCalls } from './imports';
import type { Caller, Credentials, User, UserQuery } from './user';

/** What the other services and the gateway's guard ask of accounts. */
export interface AccountsCalls
  extends
    AccessKeysCalls,
    AuditCalls,
    CustomersCalls,
    ImportCalls,
    MergeCalls,
    PairingCalls,
    SettingsCalls,
    ShopLinkCalls,
    SignInCalls {
  /** One answer for each query, in order. */
  'accounts.find': Call<readonly UserQuery[], readonly (User | null)[]>;
  'accounts.settings': Call<NoArguments, Settings>;
  'accounts.credentials': Call<NoArguments, ProviderCredentials>;
  /** Null for a session that is unknown or over, which makes the call an anonymous one. */
  'accounts.authenticate': Call<
    { readonly credentials: Credentials; readonly ip: string },
    Result<
      Caller | null,
      'invalid_credentials' | 'rest_cookie_invalid_nonce' | 'forbidden_caller_ip'
    >
  >;
}

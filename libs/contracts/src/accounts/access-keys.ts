import type { Call, Page, RequestContext, Result, Slice, Timestamp, UserId } from '../common';
import type { GeneralScope, KeyScope, Permission } from './permissions';

interface Issued {
  readonly id: number;
  readonly createdAt: Timestamp;
  /** To the minute. */
  readonly lastUsedAt: Timestamp | null;
}

interface KeyTerms {
  /** Null for the shop's key, which belongs to the store. */
  readonly ownerId: UserId | null;
  /** Addresses and CIDR ranges. An empty list allows every caller. */
  readonly ipWhitelist: readonly string[];
  readonly rateLimit: number | null;
  readonly burst: number | null;
}

export interface ApiKey extends Issued, KeyTerms {
  readonly description: string;
  readonly scope: KeyScope;
  readonly permissions: readonly Permission[];
  /** The last characters of the consumer key, to tell keys apart. */
  readonly keyEnding: string;
}

export interface KeyPair {
  readonly consumerKey: string;
  readonly consumerSecret: string;
}

/** It takes a scope or permissions, and not both. */
interface NewApiKey extends Partial<KeyTerms> {
  readonly description: string;
  readonly scope?: GeneralScope;
  readonly permissions?: readonly string[];
}

export interface ApplicationPassword extends Issued {
  readonly name: string;
}

export interface AccessKeysCalls {
  'accounts.create_api_key': Call<RequestContext & NewApiKey, Result<ApiKey & KeyPair>>;
  'accounts.api_keys': Call<{ readonly slice: Slice }, Page<ApiKey>>;
  'accounts.revoke_api_key': Call<RequestContext & { readonly id: number }, Result<ApiKey>>;
  'accounts.create_application_password': Call<
    RequestContext & { readonly name: string; readonly sessionToken?: string },
    Result<ApplicationPassword & { readonly password: string }>
  >;
  'accounts.application_passwords': Call<
    RequestContext & { readonly slice: Slice },
    Page<ApplicationPassword>
  >;
  /** All of the caller's, unless an id is given. Answers with how many there were. */
  'accounts.revoke_application_passwords': Call<
    RequestContext & { readonly id?: number },
    Result<number>
  >;
}

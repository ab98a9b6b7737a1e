import type { User } from './user';
import type { RequestContext, Timestamp, UserId } from '../common/actor';
import type { Call, NoArguments } from '../common/call';
import type { Page, Slice } from '../common/lists';
import type { Result } from '../common/results';

/** A customer of the shop who has the address of an account with an id of the wallet's. */
export interface WaitingLink {
  readonly shopUserId: UserId;
  readonly userId: UserId;
  readonly email: string;
  readonly createdAt: Timestamp;
}

type AboutShopUser = RequestContext & { readonly shopUserId: UserId };

export interface ShopLinkCalls {
  /** For a customer of the shop who has no account. True if a link waits, so none is to be opened. */
  'accounts.propose_link': Call<{ readonly shopUserId: UserId; readonly email: string }, boolean>;
  'accounts.waiting_links': Call<
    { readonly userId?: UserId; readonly shopUserId?: UserId; readonly slice: Slice },
    Page<WaitingLink>
  >;
  'accounts.mail_waiting_link': Call<AboutShopUser, Result<null>>;
  /** The caller vouches that `shopUserId` is signed in to the shop, and has brought the token. */
  'accounts.confirm_waiting_link': Call<AboutShopUser & { readonly token: string }, Result<User>>;
  'accounts.link_customer': Call<AboutShopUser & { readonly userId: UserId }, Result<User>>;
  /** Where new people register, if a shop is paired. */
  'accounts.register_url': Call<NoArguments, string | null>;
}

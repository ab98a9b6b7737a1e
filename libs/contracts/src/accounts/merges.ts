import type { Minor } from '@wallet/money';
import type { User } from './user';
import type { RequestContext, UserId } from '../common/actor';
import type { Call } from '../common/call';
import type { Result } from '../common/results';

/** Frees the real address. Typed addresses are put in lower case, so nobody can name this one. */
export const mergedAddress = (userId: UserId): string => `Merged-${userId}@merged.invalid`;

/** The account `userId` is emptied and closed, and the account `intoId` is kept. */
type MergeRequest = RequestContext & { readonly userId: UserId; readonly intoId: UserId };

export interface MergeReview {
  readonly emptied: User;
  readonly kept: User;
  /** Why the merge would be refused now. */
  readonly obstacle: string | null;
}

export interface MergeCalls {
  'accounts.review_merge': Call<MergeRequest, Result<MergeReview>>;
  'accounts.merge_customer': Call<MergeRequest, Result<{ readonly amount: Minor }>>;
}

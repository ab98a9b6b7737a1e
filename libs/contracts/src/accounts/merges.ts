import type { Minor } from '@wallet/money';
import type { User } from './user';
import type { AboutUser, Call, Result, UserId } from '../common';

/** Takes the place of a merged account's address. Input is lower-cased, so nobody can type it. */
export const mergedAddress = (userId: UserId): string => `Merged-${userId}@merged.invalid`;

/** The account `userId` is emptied and closed, and the account `intoId` is kept. */
type MergeRequest = AboutUser & { readonly intoId: UserId };

interface MergeReview {
  readonly emptied: User;
  readonly kept: User;
  /** Why the merge would be refused now. */
  readonly obstacle: string | null;
}

export interface MergeCalls {
  'accounts.review_merge': Call<MergeRequest, Result<MergeReview>>;
  'accounts.merge_customer': Call<MergeRequest, Result<{ readonly amount: Minor }>>;
}

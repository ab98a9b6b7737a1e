import type { User } from '@wallet/contracts';
import { mayCollect } from '@wallet/accounts-client';
import type { RequestEntity } from '../requests/request.entity';
import { statusOf } from '../requests/request.rules';

/** Which held requests become this account's, and for which it is asked to prove its mailbox. */
export function matchAccount(
  account: User,
  held: readonly RequestEntity[],
  now: Date,
): Record<'toAttach' | 'toProve', RequestEntity[]> {
  const addressed = held.filter(
    (request) => request.recipientEmail === account.email && request.requesterId !== account.id,
  );
  const toAttach = addressed.filter(({ createdAt }) => mayCollect(account, createdAt));
  const toProve = addressed
    .filter((request) => !account.suspended && !toAttach.includes(request))
    .filter(
      (request) => request.askedUserId !== account.id && statusOf(request, now) === 'pending',
    );
  return { toAttach, toProve };
}

import type { UserId } from '../common/actor';

export type AccountsEvent =
  | { readonly type: 'account.created'; readonly userId: UserId; readonly isStaff: boolean }
  | { readonly type: 'account.linked'; readonly userId: UserId; readonly shopUserId: UserId }
  | { readonly type: 'account.updated'; readonly userId: UserId; readonly isStaff: boolean };

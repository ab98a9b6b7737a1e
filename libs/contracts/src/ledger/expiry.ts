import type { Minor } from '@wallet/money';
import type { Timestamp, UserId } from '../common/actor';
import type { Call } from '../common/call';

/** What one wallet will lose in a period, unless it is spent. */
export interface ExpiryNotice {
  readonly userId: UserId;
  readonly amount: Minor;
  /** When the first of it expires. */
  readonly expiresAt: Timestamp;
}

export interface ExpiryCalls {
  /**
   * Available credit that expires later than `after` and no later than `until`, in order of user
   * id. Suspended accounts, which could not spend it, are left out.
   */
  'ledger.expiring': Call<
    {
      readonly after: Timestamp;
      readonly until: Timestamp;
      readonly afterUserId: UserId;
      readonly limit: number;
    },
    readonly ExpiryNotice[]
  >;
}

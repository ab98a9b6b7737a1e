import type { KycStatus, UserId } from '@wallet/contracts';
import type { Bus } from '@wallet/messaging';
import { SECOND, Unavailable } from '@wallet/platform';

const PATIENCE_MS = 2 * SECOND;

/** Empty while kyc is down: a wallet is still worth showing without its owner's status. */
export async function kycStatuses(
  bus: Bus,
  userIds: readonly UserId[],
): Promise<ReadonlyMap<UserId, KycStatus | undefined>> {
  try {
    const statuses = await bus.call('kyc.statuses', userIds, { timeoutMs: PATIENCE_MS });
    return new Map(userIds.map((userId, index) => [userId, statuses[index]]));
  } catch (error) {
    if (error instanceof Unavailable) return new Map();
    throw error;
  }
}

import { Injectable } from '@nestjs/common';
import { refuse, type Refused, type UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { SECOND, singleFlight, Unavailable } from '@wallet/platform';

/** Shorter than the transfer's own time-out, so that its caller gets a refusal that says why. */
const SHORT_TIMEOUT = { timeoutMs: 5 * SECOND };

const UNSETTLED = refuse(
  'service_unavailable',
  "The shop's refunds cannot be checked at the moment. Nothing has moved, so try again shortly.",
);

/** Keeps a customer from passing on money that the shop has already reported as refunded. */
@Injectable()
export class RefundBarrier {
  /** Nearly always false. Concurrent payments share one call. */
  private readonly hasUnsettledOrders = singleFlight(() =>
    this.bus.call('payments.has_unsettled_orders', {}, SHORT_TIMEOUT),
  );

  constructor(private readonly bus: Bus) {}

  /** An outage is a refusal here, so that a repeat can still be given its key's first answer. */
  async refusalFor(userId: UserId): Promise<Refused | undefined> {
    try {
      if (await this.hasUnsettledOrders())
        await this.bus.call('payments.settle_refunds', { userId }, SHORT_TIMEOUT);
      return undefined;
    } catch (error) {
      if (error instanceof Unavailable) return UNSETTLED;
      throw error;
    }
  }
}

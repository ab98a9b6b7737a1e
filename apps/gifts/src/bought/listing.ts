import { Controller } from '@nestjs/common';
import type { GiftSearch, GiftWithShortfall, Page } from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { Bus, Handles } from '@wallet/messaging';
import type { Minor } from '@wallet/money';
import { Courier } from '../bought-gifts/deliveries.service';
import { type Gift, referenceOf, viewOf } from '../bought-gifts/gift.entity';

@Controller()
export class Listing {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly courier: Courier,
  ) {}

  @Handles('gifts.list')
  async list(search: GiftSearch): Promise<Page<GiftWithShortfall>> {
    await this.courier.catchUp();
    const where = new Conditions()
      .and('id = ?', search.id)
      .and('order_id = ?', search.orderId)
      .and('status = ?', search.status)
      .and('recipient_email = ?', search.recipientEmail)
      .and('buyer_id = ? OR recipient_id = ?', search.userId)
      .within('created_at', search);
    const list = { select: '*', from: 'gifts.gifts', where, key: 'id' } as const;
    const page = await pageOfRows<Gift>(this.database, list, search.slice);
    const items = await Promise.all(
      page.items.map(async (gift) => ({ ...viewOf(gift), shortfall: await this.shortfall(gift) })),
    );
    return { ...page, items };
  }

  /** Only the ledger knows it, since it shrinks as money reaches the wallet. */
  private async shortfall(gift: Gift): Promise<Minor> {
    const isTakenBack = gift.status === 'reversed' || gift.remaining !== null;
    if (!isTakenBack || gift.recipient_id === null) return '0';
    const { debts } = await this.bus.call('ledger.wallet', { userId: gift.recipient_id });
    return debts.find(({ id }) => id === referenceOf(gift))?.amount ?? '0';
  }
}

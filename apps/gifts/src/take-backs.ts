import { Controller } from '@nestjs/common';
import type { RefundedGiftLine, UnreversedGift } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles, Sagas } from '@wallet/messaging';
import { Courier } from './bought-gifts/deliveries.service';
import { type Gift, referenceOf } from './bought-gifts/gift.entity';

/** A delivery that is under way must end before its reversal can begin, and that takes a round too. */
const ROUNDS = 3;

/** Reverses refunded gifts while payments waits, so that it can let money leave the store. */
@Controller()
export class TakeBacks {
  constructor(
    private readonly database: Database,
    private readonly sagas: Sagas,
    private readonly courier: Courier,
  ) {}

  @Handles('gifts.take_back')
  async takeBack(lines: readonly RefundedGiftLine[]): Promise<UnreversedGift[]> {
    for (let round = 1; ; round++) {
      await this.courier.catchUp();
      const left = await this.database.query<UnreversedGift & Pick<Gift, 'id'>>(
        `SELECT id, order_id::float8 "orderId", line_id::float8 "lineId", recipient_id "recipientId"
         FROM gifts.gifts
         JOIN json_to_recordset($1) AS line ("orderId" bigint, "lineId" bigint, remaining bigint)
           ON (order_id, line_id) = (line."orderId", line."lineId")
         WHERE (status = 'delivered' AND amount > coalesce(line.remaining, 0)) OR is_claimed`,
        [JSON.stringify(lines)],
      );
      if (left.length === 0 || round > ROUNDS) return left;
      const references = new Set<string | undefined>(left.map(referenceOf));
      await this.sagas.completeWhere(({ command }) => references.has(command.reference));
    }
  }
}

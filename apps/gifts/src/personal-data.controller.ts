import { Controller } from '@nestjs/common';
import { type AddressQuestion, erasedAddress } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { PersonalData } from '@wallet/privacy';

const TO_THEM = '(recipient_id = $1 OR recipient_email = ANY ($2))';

/**
 * A gift from an erased buyer is still delivered, without their name and message. An undelivered
 * one to an erased customer loses its address and its code, and waits for staff.
 */
@Controller()
export class PersonalDataController {
  constructor(
    private readonly database: Database,
    data: PersonalData,
  ) {
    data.declare({
      sections: {
        // A gift that is still scheduled is the buyer's secret.
        gifts: data.rows({
          sql: `SELECT id, CASE WHEN buyer_id = $1 THEN 'bought' ELSE 'received' END AS role,
                  order_id, status, amount, buyer_first_name, message, delivery_date,
                  created_at, delivered_at
                FROM gifts.gifts WHERE buyer_id = $1 OR ${TO_THEM} AND status <> 'scheduled'`,
          amounts: ['amount'],
        }),
      },
      erase: ({ userId, addresses }) =>
        database.query(
          `WITH guesses AS (DELETE FROM gifts.guesses WHERE user_id = $1)
           UPDATE gifts.gifts SET message = NULL, version = version + 1,
             buyer_first_name = CASE WHEN buyer_id = $1 THEN NULL ELSE buyer_first_name END,
             recipient_email = CASE WHEN ${TO_THEM} THEN $3 ELSE recipient_email END,
             code_hash = CASE WHEN ${TO_THEM} THEN NULL ELSE code_hash END
           WHERE buyer_id = $1 OR ${TO_THEM}`,
          [userId, addresses, erasedAddress(userId)],
        ),
    });
  }

  @Handles('gifts.contested_addresses')
  async contested({ userId, unproven }: AddressQuestion): Promise<string[]> {
    const rows = await this.database.query<{ address: string }>(
      `SELECT address FROM json_to_recordset($2) AS claim (address text, before timestamptz)
       WHERE EXISTS (
         SELECT FROM gifts.gifts WHERE recipient_email = address AND addressed_at < before
           AND (status IN ('scheduled', 'held') OR recipient_id <> $1))`,
      [userId, JSON.stringify(unproven)],
    );
    return rows.map(({ address }) => address);
  }
}

import { Controller } from '@nestjs/common';
import { type AddressQuestion, erasedAddress, type Person } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { PersonalData } from '@wallet/privacy';
import { RequestRepository } from './requests/request.repository';

const TO_THEM = '(recipient_id = $1 OR recipient_id IS NULL AND recipient_email = ANY ($2))';

@Controller()
export class PersonalDataController {
  constructor(
    private readonly requests: RequestRepository,
    private readonly database: Database,
    data: PersonalData,
  ) {
    data.declare({
      sections: {
        money_requests: data.rows({
          sql: `SELECT id, status, requester_id, recipient_id, amount, message, transfer_id,
                  expires_at, created_at, closed_at
                FROM money_requests.requests WHERE requester_id = $1 OR ${TO_THEM}`,
          amounts: ['amount'],
        }),
      },
      erase: (person) => database.transaction((transaction) => this.erase(transaction, person)),
    });
  }

  @Handles('money-requests.contested_addresses')
  async contested({ userId, unproven }: AddressQuestion): Promise<string[]> {
    const rows = await this.database.query<{ address: string }>(
      `SELECT address FROM json_to_recordset($2) AS claim (address text, before timestamptz)
       WHERE EXISTS (
         SELECT FROM money_requests.requests WHERE recipient_email = address AND created_at < before
           AND recipient_id IS NULL AND requester_id <> $1)`,
      [userId, JSON.stringify(unproven)],
    );
    return rows.map(({ address }) => address);
  }

  /** Open requests from or to them are cancelled, and the other party is told. */
  private async erase(transaction: Transaction, { userId, addresses }: Person): Promise<void> {
    const rows = await transaction.query<{ id: number }>(
      `UPDATE money_requests.requests SET message = NULL,
         requester_name = CASE WHEN requester_id <> $1 THEN requester_name END,
         recipient_email = CASE WHEN ${TO_THEM} THEN $3 ELSE recipient_email END
       WHERE requester_id = $1 OR ${TO_THEM} RETURNING id`,
      [userId, addresses, erasedAddress(userId)],
    );
    const ids = rows.map(({ id }) => id);
    await this.requests.cancelPending(transaction, 'id = ANY(:ids)', ids);
  }
}

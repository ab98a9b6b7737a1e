import { Injectable } from '@nestjs/common';
import { Database } from '@wallet/database';
import { PersonalData } from '@wallet/privacy';

/** Transfers themselves are the ledger's. Only codes and counts of guesses rest here. */
@Injectable()
export class TransfersData {
  constructor(database: Database, data: PersonalData) {
    data.declare({
      sections: {
        qr_codes: data.rows({
          sql: `SELECT owner_id AS id, code, amount
                FROM transfers.qr_codes JOIN person ON owner_id = user_id`,
          amounts: ['amount'],
        }),
      },
      erase: ({ userId }) =>
        database.query(
          `WITH codes AS (DELETE FROM transfers.codes WHERE sender_id = $1),
             guesses AS (DELETE FROM transfers.guesses WHERE sender_id = $1),
             misses AS (DELETE FROM transfers.misses WHERE sender_id = $1)
           DELETE FROM transfers.qr_codes WHERE owner_id = $1`,
          [userId],
        ),
    });
  }
}

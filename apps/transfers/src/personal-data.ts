import { Injectable } from '@nestjs/common';
import { Database } from '@wallet/database';
import { PersonalData } from '@wallet/privacy';
import { CodeEntity, GuessEntity } from './codes/code.entity';
import { QrCodeEntity } from './qr/qr-code.entity';
import { MissesEntity } from './recipients/misses.entity';

/** Transfers themselves are the ledger's. Only codes and counts of guesses are stored here. */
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
        database.transaction(async ({ manager }) => {
          for (const entity of [CodeEntity, GuessEntity, MissesEntity])
            await manager.delete(entity, { senderId: userId });
          await manager.delete(QrCodeEntity, { ownerId: userId });
        }),
    });
  }
}

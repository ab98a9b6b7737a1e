import { Injectable } from '@nestjs/common';
import {
  type EarlierTransaction,
  ERASED_TEXT,
  isErasedAddress,
  type Person,
  type UserId,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { PersonalData } from '@wallet/privacy';
import { UsersService } from '../users/users.service';
import { EarlierTransactionEntity } from './earlier-transaction.entity';

/** The history that customers bring from another wallet. It is in no balance or report. */
@Injectable()
export class EarlierTransactionsService {
  constructor(
    private readonly database: Database,
    private readonly users: UsersService,
    private readonly data: PersonalData,
  ) {}

  /** A customer's first history stays as it is. */
  async keep(userId: UserId, history: readonly EarlierTransaction[]): Promise<void> {
    if (history.length === 0) return;
    await this.database.transaction(async (transaction) => {
      const user = await this.users.lock(transaction, userId);
      if (!user || isErasedAddress(user.email)) return;
      this.data.watch(transaction, { userId });
      await transaction.query(
        `INSERT INTO accounts.earlier_transactions (user_id, at, direction, amount, currency, note)
         SELECT $1::int, at, direction, trim_scale(amount), currency, note
         FROM json_populate_recordset(NULL::accounts.earlier_transactions, $2) WITH ORDINALITY
         WHERE NOT EXISTS (SELECT FROM accounts.earlier_transactions WHERE user_id = $1::int)
         ORDER BY ordinality`,
        [userId, JSON.stringify(history)],
      );
    });
  }

  /** Other customers' notes of transfers name the person by address. */
  async erase({ userId, addresses }: Person): Promise<void> {
    const { database } = this;
    await database.manager.delete(EarlierTransactionEntity, { userId });
    for (const address of addresses) {
      const literal = address.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
      const wholeAddress = `(?<![\\w.+-])${literal}(?!\\.?[\\w-])`;
      await database.query(
        `UPDATE accounts.earlier_transactions SET note = regexp_replace(note, $2, $3, 'gi')
         WHERE strpos(lower(note), $1) > 0`,
        [address, wholeAddress, ERASED_TEXT],
      );
    }
  }
}

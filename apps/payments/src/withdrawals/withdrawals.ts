import { Injectable } from '@nestjs/common';
import {
  mapPage,
  type Page,
  type PayoutDetails,
  type UserId,
  type Withdrawal,
  type WithdrawalSearch,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows, type Session } from '@wallet/database';
import { Keyring } from '@wallet/platform';
import type { PastWithdrawal } from './withdrawal.rules';

interface Row extends Omit<Withdrawal, 'details' | 'createdAt' | 'decidedAt'> {
  readonly details: string;
  readonly createdAt: Date;
  readonly decidedAt: Date | null;
}

const COLUMNS = `id, user_id "userId", status, amount::text, fee::text, (amount - fee)::text payout,
  method, details, note, payout_reference "payoutReference", created_at "createdAt",
  decided_at "decidedAt", decided_by "decidedBy"`;
const IS_SHOWN = `status <> 'holding'`;

/** Names the hold, and is the reference of the ledger's entry. */
export const referenceOf = (id: number): string => `withdrawal:#${id}`;

export const idIn = (reference: string): number => Number(reference.split('#')[1]);

/** Reads withdrawals, unsealed. */
@Injectable()
export class Withdrawals {
  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
  ) {}

  async list(search: WithdrawalSearch): Promise<Page<Withdrawal>> {
    const where = new Conditions(IS_SHOWN)
      .and('status = ?', search.status)
      .and('user_id = ?', search.userId)
      .within('created_at', search);
    const list = { select: COLUMNS, from: 'payments.withdrawals', where, key: 'id' } as const;
    const page = await pageOfRows<Row>(this.database, list, search.slice);
    return mapPage(page, (row) => this.unseal(row));
  }

  async find(id: number, session: Session = this.database): Promise<Withdrawal | null> {
    const row = await session.first<Row>(
      `SELECT ${COLUMNS} FROM payments.withdrawals WHERE id = $1 AND ${IS_SHOWN}`,
      [id],
    );
    return row ? this.unseal(row) : null;
  }

  /** Where a customer has asked for money to go by one method, and what came of it. */
  async past(userId: UserId, method: string): Promise<PastWithdrawal[]> {
    const rows = await this.database.query<PastWithdrawal & { details: string }>(
      `SELECT method, details, status, is_confirmed "isConfirmed" FROM payments.withdrawals
       WHERE user_id = $1 AND method = $2 AND ${IS_SHOWN}`,
      [userId, method],
    );
    return rows.map((row) => ({ ...row, details: this.keyring.open<PayoutDetails>(row.details) }));
  }

  /** One whose money the ledger is known to have held. */
  async get(id: number, session?: Session): Promise<Withdrawal> {
    const withdrawal = await this.find(id, session);
    if (!withdrawal) throw new Error(`The record of ${referenceOf(id)} is missing`);
    return withdrawal;
  }

  private unseal(row: Row): Withdrawal {
    return {
      ...row,
      details: this.keyring.open<PayoutDetails>(row.details),
      note: row.note === null ? null : this.keyring.open<string>(row.note),
      createdAt: row.createdAt.toISOString(),
      decidedAt: row.decidedAt?.toISOString() ?? null,
    };
  }
}

import { Injectable } from '@nestjs/common';
import type { Actor, MoneyRequest, Refusal, Result } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Clock } from '@wallet/platform';
import { isBeyondMending, readyFor, shownTo, type Step } from './request.rules';
import { requestOf, REQUESTS, type Row } from '../money-requests.migrations';

/** The steps that every change of a request shares. */
@Injectable()
export class Records {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  find(id: number): Promise<Row | undefined> {
    return this.database.first<Row>(`SELECT * FROM ${REQUESTS} WHERE id = $1`, [id]);
  }

  /** Rivals queue on the row, and each sees what the one before it did. */
  async lockFor(
    transaction: Transaction,
    step: Step,
    actor: Actor,
    id: number,
  ): Promise<Result<Row>> {
    const row = await transaction.first<Row>(`SELECT * FROM ${REQUESTS} WHERE id = $1 FOR UPDATE`, [
      id,
    ]);
    return readyFor(step, actor, row, this.clock.date());
  }

  /** For the holder of the row's lock or claim. */
  async close(
    transaction: Transaction,
    id: number,
    status: 'accepted' | 'declined' | 'cancelled',
    transferId: string | null = null,
  ): Promise<Row> {
    const row = await transaction.first<Row>(
      `UPDATE ${REQUESTS}
       SET status = $2, transfer_id = $3, closed_at = $4, is_claimed = false, last_failure = NULL
       WHERE id = $1 AND status = 'pending' RETURNING *`,
      [id, status, transferId, this.clock.date()],
    );
    if (!row) throw new Error(`The money request ${id} was closed twice`);
    return row;
  }

  /** For the holder of the row's claim. It leaves the request as it was before the claim. */
  async unclaim(transaction: Transaction, id: number): Promise<void> {
    await transaction.query(`UPDATE ${REQUESTS} SET is_claimed = false WHERE id = $1`, [id]);
  }

  /** For the holder of the row's lock or claim. What the payer can mend leaves it pending. */
  async noteFailure(transaction: Transaction, id: number, refusal: Refusal): Promise<void> {
    const at = this.clock.date();
    const failure = JSON.stringify({ code: refusal.code, message: refusal.message, at });
    await transaction.query(
      `UPDATE ${REQUESTS} SET is_claimed = false, last_failure = $2, status = $3, closed_at = $4
       WHERE id = $1`,
      [id, failure, ...(isBeyondMending(refusal) ? ['failed', at] : ['pending', null])],
    );
  }

  show(actor: Actor, row: Row): MoneyRequest {
    return shownTo(actor, requestOf(row, this.clock.date()));
  }
}

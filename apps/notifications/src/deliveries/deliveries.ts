import { Injectable } from '@nestjs/common';
import type { Mails, Timestamp, UserId } from '@wallet/contracts';
import { Database, type Storage } from '@wallet/database';
import type { Effect } from '@wallet/messaging';
import { Clock, Keyring } from '@wallet/platform';
import { oneLine } from '../mail/render';
import type { Lane } from '../mail/template';
import { type TemplateId, TEMPLATES } from '../mail/templates';
import { LEASE_MS, type Verdict } from './schedule';

export const deliveriesStorage: Storage = {
  owner: 'notifications',
  migrations: [
    {
      name: 'deliveries',
      sql: `
        CREATE TABLE notifications.deliveries (
          id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
          lane text NOT NULL,
          template text NOT NULL,
          user_id bigint,
          address text NOT NULL,
          facts text,
          correlation_id text,
          queued_at timestamptz NOT NULL,
          expires_at timestamptz,
          status text NOT NULL DEFAULT 'pending',
          attempts integer NOT NULL DEFAULT 0,
          due_at timestamptz,
          finished_at timestamptz,
          channel text,
          provider_id text,
          error text,
          CHECK ((status = 'pending') = (facts IS NOT NULL))
        );
        CREATE INDEX ON notifications.deliveries (lane, due_at, id) WHERE status = 'pending';`,
    },
  ],
};

export interface NewMail<Id extends TemplateId = TemplateId> {
  readonly template: Id;
  readonly to: { readonly id?: UserId; readonly email: string; readonly firstName?: string | null };
  readonly facts: Mails[Id];
  readonly expiresAt?: Timestamp;
  readonly correlationId?: string;
}

/** A mail that this process has claimed. */
export interface Delivery {
  readonly id: string;
  readonly template: TemplateId;
  readonly to: string;
  readonly facts: object;
  readonly correlationId: string | null;
  readonly queuedAt: Date;
  readonly expiresAt: Timestamp | null;
  /** Includes this one. It also tells this claim from a later one. */
  readonly attempts: number;
}

export type Report = Pick<Delivery, 'id' | 'attempts'> & Verdict;

type ClaimedRow = Omit<Delivery, 'facts' | 'expiresAt'> & { facts: string; expiresAt: Date | null };

const LONGEST_ERROR = 500;

/** The durable queue, which is also the record of what became of each mail. */
@Injectable()
export class Deliveries {
  private readonly listeners: { readonly lane: Lane; readonly wake: () => void }[] = [];

  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {}

  onQueued(lane: Lane, wake: () => void): void {
    this.listeners.push({ lane, wake });
  }

  /** For a consumer: the rows commit with its checkpoint, so each mail is queued exactly once. */
  queue(mails: readonly NewMail[]): Effect | undefined {
    if (mails.length === 0) return undefined;
    const rows = mails.map(({ template, to, facts, expiresAt, correlationId }) => ({
      lane: TEMPLATES[template].lane,
      template,
      user_id: to.id,
      address: to.email,
      facts: this.keyring.seal({ firstName: to.firstName, ...facts }),
      correlation_id: correlationId,
      expires_at: expiresAt,
    }));
    return async (transaction) => {
      await transaction.query(
        `INSERT INTO notifications.deliveries
           (lane, template, user_id, address, facts, correlation_id, expires_at, queued_at, due_at)
         SELECT lane, template, user_id, address, facts, correlation_id, expires_at, $2, $2
         FROM json_populate_recordset(NULL::notifications.deliveries, $1)`,
        [JSON.stringify(rows), this.clock.date()],
      );
      for (const { lane, wake } of this.listeners) {
        if (rows.some((row) => row.lane === lane)) transaction.afterCommit.push(wake);
      }
    };
  }

  /** Leases due rows by moving their due time, so a claim that is never reported comes due again. */
  async claim(lane: Lane, limit: number, except: readonly string[]): Promise<Delivery[]> {
    const rows = await this.database.query<ClaimedRow>(
      `WITH due AS MATERIALIZED (
         SELECT id FROM notifications.deliveries
         WHERE status = 'pending' AND lane = $1 AND due_at <= $2 AND id <> ALL ($3::bigint[])
         ORDER BY due_at, id LIMIT $4 FOR UPDATE SKIP LOCKED
       )
       UPDATE notifications.deliveries SET due_at = $5, attempts = attempts + 1
       WHERE id = ANY (ARRAY(SELECT id FROM due))
       RETURNING id, template, address AS "to", facts, correlation_id AS "correlationId",
         queued_at AS "queuedAt", expires_at AS "expiresAt", attempts`,
      [lane, this.clock.date(), except, limit, this.clock.date(LEASE_MS)],
    );
    return rows.map((row) => ({
      ...row,
      facts: this.keyring.open<object>(row.facts),
      expiresAt: row.expiresAt?.toISOString() ?? null,
    }));
  }

  /** Wipes the facts of what is final. From a claim that has been overtaken, only `sent` counts. */
  async record(reports: readonly Report[]): Promise<void> {
    if (reports.length === 0) return;
    const rows = reports.map(({ id, attempts, status, pauseMs, channel, providerId, error }) => ({
      id,
      attempts,
      status,
      channel,
      provider_id: providerId,
      error:
        error &&
        oneLine(error)
          .slice(0, LONGEST_ERROR)
          .replace(/\p{Cs}/gu, ''),
      ...(status === 'pending'
        ? { due_at: this.clock.date(pauseMs) }
        : { finished_at: this.clock.date() }),
    }));
    await this.database.query(
      `UPDATE notifications.deliveries AS delivery
       SET status = report.status, due_at = report.due_at, finished_at = report.finished_at,
         provider_id = report.provider_id, channel = coalesce(report.channel, delivery.channel),
         error = CASE WHEN report.status <> 'sent' THEN coalesce(report.error, delivery.error) END,
         facts = CASE WHEN report.status = 'pending' THEN delivery.facts END
       FROM json_populate_recordset(NULL::notifications.deliveries, $1) AS report
       WHERE delivery.id = ANY ($2::bigint[]) AND delivery.id = report.id
         AND delivery.status = 'pending'
         AND (delivery.attempts = report.attempts OR report.status = 'sent')`,
      [JSON.stringify(rows), rows.map(({ id }) => id)],
    );
  }
}

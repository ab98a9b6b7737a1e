import { Injectable } from '@nestjs/common';
import {
  type Attachment,
  isErasedAddress,
  LONGEST_ATTACHMENT_BYTES,
  type MailRequested,
  type Mails,
  type Timestamp,
  type User,
} from '@wallet/contracts';
import { Database, type Storage } from '@wallet/database';
import { type Effect, mentionsIn } from '@wallet/messaging';
import { Clock, Keyring } from '@wallet/platform';
import { oneLine } from '../mail/render';
import { type TemplateId, TEMPLATES } from '../mail/templates';
import type { Outgoing } from '../channels/outgoing';
import { type Lane, LANES, LEASE_MS, type Verdict } from './delivery.rules';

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
          to_staff boolean NOT NULL DEFAULT false,
          address text,
          facts text,
          mentions text[],
          correlation_id text,
          queued_at timestamptz NOT NULL,
          expires_at timestamptz,
          status text NOT NULL DEFAULT 'pending',
          attempts integer NOT NULL DEFAULT 0,
          due_at timestamptz,
          finished_at timestamptz,
          provider text,
          provider_id text,
          error text,
          CHECK ((status = 'pending') = (facts IS NOT NULL))
        );
        CREATE INDEX ON notifications.deliveries (lane, due_at, id) WHERE status = 'pending';
        CREATE INDEX ON notifications.deliveries (user_id, id);
        CREATE INDEX ON notifications.deliveries (finished_at);`,
    },
    {
      name: 'index of the gift codes that went to files',
      sql: `
        CREATE INDEX ON notifications.deliveries (address)
          WHERE template = 'gift_held' AND provider = 'mailbox' AND status = 'sent'`,
    },
  ],
};

export interface NewMail<Id extends TemplateId = TemplateId> {
  readonly template: Id;
  /** Null if the store was meant and has no address. */
  readonly to: (Pick<User, 'email'> & Partial<Pick<User, 'id' | 'firstName' | 'staff'>>) | null;
  /** Sends it to this number instead. */
  readonly phone?: string;
  readonly facts: Mails[Id];
  readonly about?: MailRequested['about'];
  readonly attachment?: Attachment;
  readonly expiresAt?: Timestamp;
  readonly correlationId?: string;
}

/** A mail or an SMS that this process has claimed. */
export interface Delivery extends Outgoing {
  readonly template: TemplateId;
  readonly correlationId: string | null;
  /** Includes this one. It also tells this claim from a later one. */
  readonly attempts: number;
}

export type Report = Pick<Delivery, 'id' | 'attempts'> & Verdict;

type Sealed = Pick<Delivery, 'facts' | 'attachment'>;
type ClaimedRow = Omit<Delivery, 'facts' | 'expiresAt'> & { facts: string; expiresAt: Date | null };

const QUEUED_COLUMNS = `lane, template, user_id, to_staff, address, facts, mentions, correlation_id,
  queued_at, expires_at, status, due_at, finished_at, error`;
const LONGEST_ERROR = 500;

export const storable = (error: string): string =>
  oneLine(error)
    .slice(0, LONGEST_ERROR)
    .replace(/\p{Cs}/gu, '');

/** A mail that can never be sent is still logged, with the reason. */
function obstacleTo({ to, attachment }: NewMail): Verdict | undefined {
  if (!to) return { status: 'skipped', error: 'The store has no address. Set store.admin_email.' };
  if (isErasedAddress(to.email)) return { status: 'skipped', error: 'The customer was erased.' };
  if (attachment && Buffer.byteLength(attachment.text) > LONGEST_ATTACHMENT_BYTES)
    return { status: 'failed', error: `The attachment is over ${LONGEST_ATTACHMENT_BYTES} bytes.` };
  return undefined;
}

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
    const now = this.clock.date();
    const rows = mails.map((mail) => {
      const { template, to, phone, facts, about, attachment } = mail;
      const obstacle = obstacleTo(mail);
      const contents: Sealed = { facts: { firstName: to?.firstName, ...facts }, attachment };
      return {
        lane: phone ? 'sms' : TEMPLATES[template].lane,
        template,
        user_id: to?.id,
        to_staff: Boolean(to?.staff),
        address: phone ?? to?.email,
        mentions: mentionsIn(this.keyring, [{ userId: to?.id }, to?.email, { about }, facts]),
        correlation_id: mail.correlationId,
        queued_at: now,
        expires_at: mail.expiresAt,
        ...(obstacle
          ? { ...obstacle, finished_at: now }
          : { status: 'pending', due_at: now, facts: this.keyring.seal(contents) }),
      };
    });
    return async (transaction) => {
      await transaction.query(
        `INSERT INTO notifications.deliveries (${QUEUED_COLUMNS})
         SELECT ${QUEUED_COLUMNS} FROM json_populate_recordset(NULL::notifications.deliveries, $1)`,
        [JSON.stringify(rows)],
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
       RETURNING id, template, user_id::integer AS "userId", address AS "to", facts,
         correlation_id AS "correlationId", queued_at AS "queuedAt", expires_at AS "expiresAt", attempts`,
      [lane, this.clock.date(), except, limit, this.clock.date(LEASE_MS)],
    );
    return rows.map((row) => ({
      ...row,
      ...this.keyring.open<Sealed>(row.facts),
      expiresAt: row.expiresAt?.toISOString() ?? null,
    }));
  }

  /** No pause or lease is this long, so such a due time dates from before the clock was set back. */
  async bringForward(lane: Lane): Promise<void> {
    await this.database.query(
      `UPDATE notifications.deliveries SET due_at = $2
       WHERE status = 'pending' AND lane = $1 AND due_at > $3`,
      [lane, this.clock.date(), this.clock.date(LANES[lane].longestPauseMs + LEASE_MS)],
    );
  }

  /** A code or link that runs out while it waits is not kept. One that is being sent is not due. */
  async expireWaiting(): Promise<void> {
    await this.database.query(
      `UPDATE notifications.deliveries
       SET status = 'expired', facts = NULL, due_at = NULL, finished_at = $1
       WHERE status = 'pending' AND due_at <= $1 AND expires_at <= $1`,
      [this.clock.date()],
    );
  }

  /** Wipes the facts of what is final. From a claim that has been overtaken, only `sent` counts. */
  async record(reports: readonly Report[]): Promise<void> {
    if (reports.length === 0) return;
    const rows = reports.map(({ id, attempts, status, pauseMs, provider, providerId, error }) => ({
      id,
      attempts,
      status,
      provider,
      provider_id: providerId,
      error: error && storable(error),
      ...(status === 'pending'
        ? { due_at: this.clock.date(pauseMs) }
        : { finished_at: this.clock.date() }),
    }));
    await this.database.query(
      `UPDATE notifications.deliveries AS delivery
       SET status = report.status, due_at = report.due_at, finished_at = report.finished_at,
         provider_id = report.provider_id, provider = coalesce(report.provider, delivery.provider),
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

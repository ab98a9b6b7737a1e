import type { UserId, WebhookDelivery } from '@wallet/contracts';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** One message to one endpoint, with the outcome of its latest attempt. */
@Entity({ schema: 'notifications', name: 'webhook_deliveries' })
export class WebhookDeliveryEntity {
  @PrimaryGeneratedColumn({ type: 'bigint' }) id!: string;
  @Column('integer', { name: 'webhook_id' }) webhookId!: number;
  @Column('text', { name: 'message_id' }) messageId!: string;
  @Column('text') event!: string;
  @Column('bigint', { name: 'user_ids', array: true }) userIds!: `${UserId}`[];
  /** The JSON text, sealed. */
  @Column('text') body!: string;
  @Column('text') status!: WebhookDelivery['status'];
  @Column('integer') attempts!: number;
  @Column('integer', { name: 'response_status' }) responseStatus!: number | null;
  @Column('text', { name: 'response_body' }) responseBody!: string | null;
  @Column('text') error!: string | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'attempted_at' }) lastAttemptAt!: Date | null;
  /** For the log only: the work queue decides when an attempt is made. */
  @Column('timestamptz', { name: 'due_at' }) nextAttemptAt!: Date | null;
}

export const toDelivery = ({ userIds, body, ...row }: WebhookDeliveryEntity): WebhookDelivery => ({
  ...row,
  id: Number(row.id),
  createdAt: row.createdAt.toISOString(),
  lastAttemptAt: row.lastAttemptAt?.toISOString() ?? null,
  nextAttemptAt: row.nextAttemptAt?.toISOString() ?? null,
});

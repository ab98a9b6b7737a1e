import type { DisabledReason, Webhook } from '@wallet/contracts';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** An endpoint that an administrator has subscribed. Its secrets are sealed. */
@Entity({ schema: 'notifications', name: 'webhooks' })
export class WebhookEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') url!: string;
  @Column('text', { array: true }) events!: string[];
  @Column('text') description!: string;
  @Column('boolean') enabled!: boolean;
  @Column({ type: 'text', insert: false, update: false }) status!: Webhook['status'];
  @Column('text', { name: 'disabled_reason' }) disabledReason!: DisabledReason | null;
  @Column('text') secret!: string;
  @Column('text', { name: 'old_secret' }) oldSecret!: string | null;
  @Column('timestamptz', { name: 'old_secret_until' }) oldSecretUntil!: Date | null;
  @Column('timestamptz', { name: 'failing_since' }) failingSince!: Date | null;
  @Column('text', { name: 'last_error' }) lastError!: string | null;
  @Column('timestamptz', { name: 'resting_until' }) coolDownUntil!: Date | null;
  /** The URL whose lack of TLS the store has been told about. */
  @Column('text', { name: 'held_url' }) heldUrl!: string | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
}

export function toWebhook(webhook: WebhookEntity): Webhook {
  const { id, url, events, description, enabled, status, disabledReason, lastError } = webhook;
  const failingSince = webhook.failingSince?.toISOString() ?? null;
  const createdAt = webhook.createdAt.toISOString();
  const terms = { url, events, description, enabled };
  return { id, ...terms, status, disabledReason, failingSince, lastError, createdAt };
}

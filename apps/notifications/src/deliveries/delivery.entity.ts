import type {
  LoggedDelivery,
  NotificationProvider,
  NotificationStatus,
  UserId,
} from '@wallet/contracts';
import { asNumber } from '@wallet/database';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Partition } from './delivery.rules';

/** A mail or SMS as the log shows it. The sealed facts, which hold any code or token, are left out. */
@Entity({ schema: 'notifications', name: 'deliveries' })
export class DeliveryEntity {
  @PrimaryGeneratedColumn({ type: 'bigint' }) id!: string;
  @Column('text', { name: 'lane' }) partition!: Partition;
  @Column('text') template!: string;
  @Column('bigint', { name: 'user_id', transformer: asNumber }) userId!: UserId | null;
  @Column('boolean', { name: 'to_staff' }) toStaff!: boolean;
  @Column('text') address!: string | null;
  @Column('text') status!: NotificationStatus;
  @Column('integer') attempts!: number;
  @Column('text') provider!: NotificationProvider | null;
  @Column('text', { name: 'provider_id' }) providerId!: string | null;
  @Column('text') error!: string | null;
  @Column('timestamptz', { name: 'queued_at' }) queuedAt!: Date;
  @Column('timestamptz', { name: 'finished_at' }) finishedAt!: Date | null;
}

export const toLogged = ({ partition, toStaff, ...delivery }: DeliveryEntity): LoggedDelivery => ({
  ...delivery,
  id: Number(delivery.id),
  channel: partition === 'sms' ? 'sms' : 'email',
  queuedAt: delivery.queuedAt.toISOString(),
  finishedAt: delivery.finishedAt?.toISOString() ?? null,
});

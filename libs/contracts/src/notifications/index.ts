import type { ExportsCalls } from '../ledger/reports';
import type { DeliveriesCalls } from './deliveries';
import type { NotificationsRestoreCalls } from './restore';
import type { WebhooksCalls } from './webhooks';

export * from './deliveries';
export * from './events';
export * from './restore';
export * from './webhook-bodies';
export * from './webhooks';

export type NotificationsCalls = DeliveriesCalls &
  ExportsCalls &
  NotificationsRestoreCalls &
  WebhooksCalls;

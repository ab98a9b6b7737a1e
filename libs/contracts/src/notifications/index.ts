import type { ExportsCalls } from '../ledger/reports';
import type { DeliveriesCalls } from './deliveries';
import type { WebhooksCalls } from './webhooks';

export * from './deliveries';
export * from './events';
export * from './webhook-bodies';
export * from './webhooks';

export type NotificationsCalls = DeliveriesCalls & ExportsCalls & WebhooksCalls;

import type { NotificationRules } from './notification';

export const webhookRules: NotificationRules = {};

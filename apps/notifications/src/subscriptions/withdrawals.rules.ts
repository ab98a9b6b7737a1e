import type { NotificationRules } from './notification';

export const withdrawalRules: NotificationRules = {};

import type { NotificationRules } from './notification';

export const accountRules: NotificationRules = {};

import type { NotificationRules } from './notification';

export const giftRules: NotificationRules = {};

import type { NotificationRules } from './notification';

export const refundRequestRules: NotificationRules = {};

import type { NotificationRules } from './notification';

export const moneyRequestRules: NotificationRules = {};

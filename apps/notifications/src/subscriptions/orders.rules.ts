import type { NotificationRules } from './notification';

export const orderRules: NotificationRules = {};

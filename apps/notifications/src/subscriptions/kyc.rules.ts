import type { NotificationRules } from './notification';

export const kycRules: NotificationRules = {};

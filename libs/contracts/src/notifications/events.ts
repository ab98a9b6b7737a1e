export type NotificationsEvent = never;

import type { Actor } from '../common/actor';
import type { Call, NoArguments } from '../common/call';
import type { Pause } from '../common/restore';

/** Mails of one template, or webhooks of one event, that wait for the end of a pause. */
export interface WaitingMessages {
  readonly channel: 'mail' | 'webhook';
  readonly name: string;
  /** These were waiting in the backup, so the old store has probably sent them. */
  readonly fromBackup: number;
  readonly sinceRestore: number;
}

export interface NotificationsRestoreCalls {
  'notifications.pause': Call<
    NoArguments,
    (Pause & { readonly waiting: readonly WaitingMessages[] }) | null
  >;
  'notifications.resume': Call<{ readonly actor: Actor }, null>;
}

import type { Loop } from '@wallet/platform';
import type { Database } from './database';

/** A PostgreSQL to connect to: a server, or the embedded one. */
export interface Engine {
  readonly poolSize: number;
  /** Options for the `pg` pool. */
  readonly poolOptions: object;
  /** Throws a StartupError if it cannot be connected to. */
  reach?(): Promise<void>;
  /** Starts the vacuuming and checkpoints that a server would do by itself. */
  maintain?(database: Database): Loop;
  close?(): Promise<void>;
}

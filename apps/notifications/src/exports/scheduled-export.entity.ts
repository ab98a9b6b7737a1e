import type { ExportOrder } from '@wallet/contracts';
import type { Storage } from '@wallet/database';
import type { Start } from './period.rules';

export const exportsStorage: Storage = {
  owner: 'exports',
  migrations: [
    {
      name: 'scheduled exports',
      sql: `
        CREATE TABLE notifications.scheduled_exports (
          id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
          report text NOT NULL,
          filters json NOT NULL,
          frequency text NOT NULL,
          recipients text[] NOT NULL,
          start jsonb NOT NULL,
          last_run_at timestamptz,
          created_at timestamptz NOT NULL
        );`,
    },
  ],
};

export const SCHEDULES = 'notifications.scheduled_exports';

export interface Schedule extends ExportOrder {
  readonly id: number;
  /** Of the first period that has not been mailed. */
  readonly start: Start;
  readonly last_run_at: Date | null;
  readonly created_at: Date;
}

import type { Migration } from '@wallet/database';

export const addMerges: Migration = {
  name: 'the account that another was merged into',
  sql: `
    ALTER TABLE accounts.users ADD merged_into integer;
    CREATE INDEX ON accounts.users (merged_into) WHERE merged_into IS NOT NULL;`,
};

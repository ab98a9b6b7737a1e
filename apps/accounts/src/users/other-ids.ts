import type { Migration } from '@wallet/database';

/** The second index keeps one account's linked id from being another account's own. */
export const addOtherIds: Migration = {
  name: "the shop's id and an external id",
  sql: `
    ALTER TABLE accounts.users
      ADD shop_user_id integer UNIQUE,
      ADD external_id text UNIQUE CHECK (length(external_id) <= 255);
    CREATE UNIQUE INDEX users_either_id_key ON accounts.users (coalesce(shop_user_id, id));`,
};

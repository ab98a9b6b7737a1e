import { customers } from '../../harness';
import { ask, enable } from '../../money-requests/steps';
import type { Rows } from './table';

export const moneyRequests: Rows[] = [
  {
    records: async (owner) => {
      await enable();
      const [payer] = await customers(1);
      return ask(owner, payer);
    },
    rows: `
      POST P /money-requests                                        401 400 400 401 400 400
      GET P /money-requests                                         401 200 200 200 401 200
      GET P /money-requests/{id}                                    401 404 200 200 401 200
      POST P /money-requests/{id}/accept                            401 404 422 401 422 422
      DELETE P /money-requests/{id}                                 401 404 204 401 409 409
      POST P /money-requests/{id}/decline                           401 404 403 401 403 403
      GET A /money-requests                                         401 403 200 200 401 200`,
  },
  {
    body: () => ({ dry_run: true }),
    rows: `
      POST A /money-requests/expire-overdue                         401 403 200 401 200 200`,
  },
];

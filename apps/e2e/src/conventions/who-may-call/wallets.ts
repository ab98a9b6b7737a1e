import { A, admin, succeeded } from '../../harness';
import type { Rows } from './table';

export const wallets: Rows[] = [
  {
    records: async ({ id }) => {
      const credit = await succeeded(admin.post(`${A}/wallets/${id}/credit`, { amount: 1 }));
      return { user_id: id, id: credit.ledger_id };
    },
    body: () => ({ amount: 1 }),
    rows: `
      GET A /wallets                                                401 403 200 200 401 200
      GET A /wallets/{user_id}                                      401 403 200 200 401 200
      GET A /wallets/{user_id}/bnpl                                 401 403 400 400 401 400
      POST A /wallets/{user_id}/credit                              401 403 200 401 200 200
      POST A /wallets/{user_id}/debit                               401 403 200 401 200 200
      GET A /transactions                                           401 403 200 200 401 200
      GET A /transactions/{id}                                      401 403 200 200 401 200
      GET A /ledger/verify                                          401 403 200 200 401 200
      GET A /ledger/progress                                        401 403 200 200 401 200
      POST A /ledger/rebuild                                        401 403 403 401 200 200
      GET C /transactions                                           401 200 200 403 403 403
      GET C /earlier_transactions                                   401 200 200 403 403 403
      GET C /statement                                              401 200 200 403 403 403
      HEAD C /events                                                401 200 200 403 403 403`,
  },
];

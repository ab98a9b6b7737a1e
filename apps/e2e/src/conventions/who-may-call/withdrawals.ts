import { C, settings, succeeded } from '../../harness';
import type { Rows } from './table';

export const withdrawals: Rows[] = [
  {
    records: async (owner) => {
      await settings({ transfers: { step_up: false }, withdrawals: { enabled: true } });
      const withdrawal = { amount: 5, method: 'paypal', details: owner.email };
      return succeeded(owner.post(`${C}/withdrawals`, withdrawal));
    },
    rows: `
      POST C /withdrawal_quote                                      401 400 400 403 403 403
      POST C /withdrawals                                           401 400 400 403 403 403
      GET C /withdrawals                                            401 200 200 403 403 403
      GET C /withdrawals/{id}                                       401 404 404 403 403 403
      POST C /withdrawals/{id}/cancel                               401 404 404 403 403 403
      GET A /withdrawals                                            401 403 200 200 401 200
      GET A /withdrawals/{id}                                       401 403 200 200 401 200
      POST A /withdrawals/{id}/approve                              401 403 200 401 409 409
      POST A /withdrawals/{id}/reject                               401 403 409 401 409 409`,
  },
];

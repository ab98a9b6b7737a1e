import { charged } from '../../charges/steps';
import { settings, succeeded } from '../../harness';
import { ask, completedOrder } from '../../refund-requests/steps';
import type { Rows } from './table';

export const checkout: Rows[] = [
  {
    records: (owner) => charged(owner, 10, { capture: false }),
    rows: `
      POST A /charges                                               401 403 400 401 400 400
      GET A /charges                                                401 403 200 200 401 200
      GET A /charges/{id}                                           401 403 200 200 401 200
      POST A /charges/{id}/capture                                  401 403 200 401 409 409
      POST A /charges/{id}/void                                     401 403 409 401 409 409
      POST A /charges/{id}/refund                                   401 403 200 401 409 409
      GET A /bnpl                                                   401 403 200 200 401 200
      GET C /bnpl                                                   401 200 200 403 403 403
      POST C /bnpl_repay                                            401 409 409 403 403 403`,
  },
  {
    records: async (owner) => {
      await settings({ refund_requests: { enabled: true } });
      return succeeded(ask(owner, await completedOrder(owner), 10));
    },
    rows: `
      GET C /orders                                                 401 200 200 403 403 403
      GET C /refund_requests                                        401 200 200 403 403 403
      POST C /refund_requests                                       401 400 400 403 403 403
      GET A /refund_requests                                        401 403 200 200 401 200
      GET A /refund_requests/{id}                                   401 403 200 200 401 200
      POST A /refund_requests/{id}/reject                           401 403 200 401 409 409
      POST A /refund_requests/{id}/approve                          401 403 409 401 409 409`,
  },
];

import type { Rows } from './table';

export const reports: Rows[] = [
  {
    records: (owner) => ({ user_id: owner.id, id: 999_999_998 }),
    rows: `
      GET A /analytics/summary                                      401 403 200 200 401 200
      GET A /analytics/chart                                        401 403 200 200 401 200
      GET A /reports/trial_balance                                  401 403 200 200 401 200
      GET A /reports/period                                         401 403 200 200 401 200
      GET A /wallets/{user_id}/standing                             401 403 200 200 401 200
      GET A /wallets/{user_id}/earlier_transactions                 401 403 200 200 401 200
      GET A /wallets/{user_id}/statement                            401 403 200 200 401 200
      GET A /scheduled_exports                                      401 403 200 200 401 200
      POST A /scheduled_exports                                     401 403 400 401 400 400
      POST A /scheduled_exports/{id}/run                            401 403 404 401 404 404
      DELETE A /scheduled_exports/{id}                              401 403 404 401 404 404`,
  },
];

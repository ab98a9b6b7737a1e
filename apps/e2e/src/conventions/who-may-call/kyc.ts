import { submitted } from '../../kyc/steps';
import type { Rows } from './table';

export const kyc: Rows[] = [
  {
    records: async (owner) => ({ id: await submitted(owner), position: 1, user_id: owner.id }),
    rows: `
      GET C /kyc                                                    401 200 200 403 403 403
      POST C /kyc                                                   401 400 400 403 403 403
      GET A /kyc                                                    401 403 200 200 401 200
      GET A /kyc/{id}                                               401 403 200 200 401 200
      GET A /kyc/{id}/files/{position}                              401 403 200 200 401 200
      POST A /kyc/{id}/reject                                       401 403 400 401 400 400
      POST A /kyc/{id}/approve                                      401 403 200 401 409 409
      PUT A /customers/{user_id}/kyc                                401 403 400 401 400 400`,
  },
];

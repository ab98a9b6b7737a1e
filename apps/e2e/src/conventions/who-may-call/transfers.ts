import { C, customers, settings, succeeded } from '../../harness';
import { sendFor } from '../../transfers/steps';
import type { Rows } from './table';

export const transfers: Rows[] = [
  {
    records: async (owner) => {
      await settings({ transfers: { enabled: true }, qr_pay: { enabled: true } });
      const [friend] = await customers(1);
      const { transfer_id } = await succeeded(sendFor(owner, friend, 1));
      const { code } = await succeeded(owner.post(`${C}/qr_codes`));
      return { transfer_id, code, user_id: owner.id, otp: '123456' };
    },
    rows: `
      GET P /transfers/{transfer_id}                                401 404 200 200 401 200
      GET A /transfers                                              401 403 200 200 401 200
      GET C /recipients                                             401 200 200 403 403 403
      GET C /qr_codes/{code}                                        401 200 200 403 403 403
      POST C /qr_codes                                              401 200 200 403 403 403
      POST C /qr_pay                                                401 400 400 403 403 403
      POST C /transfer_quote                                        401 400 400 403 403 403
      POST C /send                                                  401 400 400 403 403 403
      POST C /send_otp                                              401 400 400 403 403 403
      POST C /verify_otp/{otp}                                      401 400 400 403 403 403
      DELETE A /customers/{user_id}/code_block                      401 403 204 401 204 204`,
  },
  {
    records: async () => (await customers(1))[0],
    // A customer's sender_id is ignored, and the other customer's own wallet is empty.
    body: ({ id }, { email }) => ({ sender_id: id, recipient_email: email, amount: 1 }),
    rows: `
      POST P /transfers                                             401 422 200 401 200 200`,
  },
];

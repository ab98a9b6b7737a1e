import { A, admin, eventually, succeeded } from '../harness';

export const BALANCE = ['wallet.balance_changed'];

export const credit = (customer, amount = 1) =>
  succeeded(admin.post(`${A}/wallets/${customer.id}/credit`, { amount }));

export const logOf = async (receiver, query = {}) =>
  (await succeeded(admin.get(`${receiver.path}/deliveries`, { query }))).items;

/** Waits until the newest delivery in the log has these fields. */
export const logged = (receiver, fields) =>
  eventually(async () => {
    const [newest] = await logOf(receiver);
    expect(newest).toMatchObject(fields);
    return newest;
  });

export const answering =
  (status, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end('no');

import { A, admin, eventually, succeeded } from '../harness';
import { newId } from '../orders/shop';

export const charge = ({ id }, amount, fields = {}, options = {}) =>
  admin.post(`${A}/charges`, { user_id: id, amount, order_id: newId(), ...fields }, options);

export const charged = (who, amount, fields = {}) => succeeded(charge(who, amount, fields));

export const act = ({ id }, action: string, body = {}, options = {}) =>
  admin.post(`${A}/charges/${id}/${action}`, body, options);

export const chargeReaches = ({ id }, expected: object) =>
  eventually(async () =>
    expect(await succeeded(admin.get(`${A}/charges/${id}`))).toMatchObject(expected),
  );

/** The balance, and what is available of it. */
export async function money({ id }) {
  const { balance, available } = await succeeded(admin.get(`${A}/wallets/${id}`));
  return [balance, available];
}

export const verdict = ({ status, body }) => `${status} ${body.code ?? body.status}`;

/** Their HTTP statuses, lowest first. */
export const race = async (...calls) =>
  (await Promise.all(calls)).map(({ status }) => status).sort();

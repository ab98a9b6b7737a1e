/**
 * This folder has a test for each kind of fault that other wallets have shipped. A kind is tried
 * on every route where it could occur, so a new way to spend needs a line in `waysToSpend`.
 */
import { charge } from '../charges/steps';
import { A, admin, type Answer, C, type Options, P, settings, succeeded } from '../harness';
import { accept, tryAsking } from '../money-requests/steps';

export const PAYOUT = { method: 'bank', details: 'DE89370400440532013000' };

export const openEverything = (transfers = {}) =>
  settings({
    transfers: { enabled: true, step_up: false, ...transfers },
    qr_pay: { enabled: true },
    withdrawals: { enabled: true },
    refund_requests: { enabled: true },
  });

export const credit = ({ id }, amount, fields = {}) =>
  succeeded(admin.post(`${A}/wallets/${id}/credit`, { amount, ...fields }));

export const debit = ({ id }, amount, options?: Options) =>
  admin.post(`${A}/wallets/${id}/debit`, { amount }, options);

export const withdraw = (who, amount, fields = {}, options?: Options) =>
  who.post(`${C}/withdrawals`, { amount, ...PAYOUT, ...fields }, options);

export const walletOf = ({ id }) => succeeded(admin.get(`${A}/wallets/${id}`));

export const qrCodeOf = async (who) => (await succeeded(who.post(`${C}/qr_codes`, {}))).code;

type Spend = (amount: number | string, options?: Options) => Promise<Answer>;

/** Every route that takes money from one customer to another, by name. */
export async function waysToPay(from, to, fields = {}): Promise<[string, Spend][]> {
  const posting = (path, body) => (amount, options) =>
    from.post(path, { amount, ...body, ...fields }, options);
  const request = async (amount, options) => {
    const asked = await tryAsking(to, from, { amount });
    return asked.status < 300 ? accept(from, asked.body, fields, options) : asked;
  };
  return Object.entries({
    transfer: posting(`${P}/transfers`, { recipient_email: to.email }),
    send: posting(`${C}/send`, { recipient: to.email }),
    gift: posting(`${P}/gifts`, { recipient_email: to.email }),
    qr: posting(`${C}/qr_pay`, { code: await qrCodeOf(to) }),
    request,
  });
}

/** Those, and the routes that take it to the store or hold it. */
export const waysToSpend = async (from, to): Promise<[string, Spend][]> => [
  ...(await waysToPay(from, to)),
  ...Object.entries<Spend>({
    debit: (amount, options) => debit(from, amount, options),
    charge: (amount, options) => charge(from, amount, {}, options),
    hold: (amount, options) => charge(from, amount, { capture: false }, options),
    withdrawal: (amount, options) => withdraw(from, amount, {}, options),
  }),
];

/** `done`, or the status and code of a refusal. */
export const outcome = ({ status, body }: Answer) =>
  status < 300 ? 'done' : `${status} ${body.code}`;

/** Each row is a customer and an amount. */
export function importFile(kind: string, rows, query = {}) {
  const lines = ['user_id,amount', ...rows.map(([{ id }, amount]) => `${id},${amount}`)];
  const headers = { 'content-type': 'text/csv' };
  return admin.post(`${A}/imports/${kind}`, lines.join('\n'), { query, headers });
}

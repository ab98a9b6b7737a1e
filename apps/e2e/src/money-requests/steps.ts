import { P, settings, succeeded } from '../harness';

export const REQUESTS = `${P}/money-requests`;

export const enable = (money_requests = {}, transfers = {}) =>
  settings({ money_requests, transfers: { enabled: true, ...transfers } });

export const tryAsking = (requester, { email }, fields = {}, options?) =>
  requester.post(REQUESTS, { recipient_email: email, amount: 10, ...fields }, options);

export const ask = (requester, recipient, fields?) =>
  succeeded(tryAsking(requester, recipient, fields));

export const accept = (caller, { id }, body = {}, options?) =>
  caller.post(`${REQUESTS}/${id}/accept`, body, options);
export const decline = (caller, { id }) => caller.post(`${REQUESTS}/${id}/decline`);
export const cancel = (caller, { id }) => caller.delete(`${REQUESTS}/${id}`);
export const read = (caller, { id }) => succeeded(caller.get(`${REQUESTS}/${id}`));

export const idsListed = async (caller, query = {}, path = REQUESTS) =>
  (await succeeded(caller.get(path, { query }))).items.map(({ id }) => id);

export const mailAbout = (ending: string) => `walletpro_money_request_${ending}`;

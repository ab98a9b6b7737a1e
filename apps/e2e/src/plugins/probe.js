// A plugin that writes down what it hears, and misbehaves when a note or header asks it to.
import { appendFileSync, existsSync } from 'node:fs';

const ACTIONS = [
  'wkwp_wallet_transfer_otp_generated',
  'wkwp_wallet_transfer_failed',
  'wkwp_wallet_transfer_completed',
  'walletpro_transfer_completed',
  'walletpro_gift_fulfilled',
  'wkwp_wallet_balance_changed',
  'walletpro_before_money_request_created',
  'walletpro_money_request_created',
  'walletpro_money_request_accepted',
  'walletpro_money_request_declined',
];
const { PROBE_LOG, PROBE_STALL } = process.env;

export default ({ addAction, addFilter, getUser }) => {
  for (const hook of ACTIONS) {
    addAction(hook, async (...args) => {
      if (existsSync(PROBE_STALL)) await new Promise(() => {});
      appendFileSync(PROBE_LOG, `${JSON.stringify({ hook, args })}\n`);
    });
  }

  addFilter('walletpro_pre_transfer', (result, { note }) => {
    if (note === 'throw') throw new Error('The probe was asked to throw');
    return note === 'imitate' ? { code: 'otp_required', message: 'Not ours.' } : result;
  });
  addFilter('wkwp_wallet_transfer_fee', (fee, { note }) => /^fee (.*)/.exec(note)?.[1] ?? fee);

  addFilter('walletpro_money_request_max_amount', (max) => max ?? '15');
  addFilter('walletpro_money_request_expiry_days', (days, { message }) =>
    message === 'for ever' ? 0 : days,
  );

  addFilter('wkwp_rest_pre_authenticate', (nobody, { headers }) => {
    const user = headers['x-probe-user'];
    if (user === 'banned') return { code: 'banned', message: 'Not from here.' };
    return user ? Number(user) : nobody;
  });

  addFilter('wkwp_rest_response_get_wallet', (wallet, { route }) => ({ ...wallet, route }));
  addFilter('wkwp_rest_response_debit_wallet', () => 'nonsense');

  for (const tier of ['per_ip', 'per_key', 'burst']) {
    addFilter(`wkwp_rest_rate_limit_${tier}`, async (limit, caller) =>
      caller && (await getUser(caller.user_id)).last_name === tier ? 1 : limit,
    );
  }

  addFilter('wkwp_rest_cors_origins', (origins) => [...origins, 'https://probe.example']);

  addAction('wkwp_rest_register_routes', (register) => {
    register({
      method: 'POST',
      path: '/echo/{word}',
      handler: ({ params, query, body, caller }) => {
        if (params.word === 'throw') throw new Error('The probe was asked to throw');
        return { status: 201, body: { params, query, body, caller } };
      },
    });
  });
};

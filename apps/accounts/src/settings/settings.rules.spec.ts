import { Currency } from '@wallet/money';
import { SettingReader } from './setting-reader';
import { readPatch, SETTINGS } from './settings.rules';

it('gives each setting a default of its own kind', () => {
  const reader = new SettingReader(Currency.of('USD'));
  for (const [name, setting] of SETTINGS)
    if (setting.default !== null)
      expect(reader.read(name, setting, setting.default)).toEqual(setting.default);
});

it.each([
  ['colours', { colours: {} }],
  ['constructor', { constructor: {} }],
  ['transfers', { transfers: null }],
  ['transfers.enable', { transfers: { enable: true } }],
  ['transfers.enabled', { transfers: { enabled: 'yes' } }],
  ['transfers.min_amount', { transfers: { min_amount: null } }],
  ['transfers.max_amount', { transfers: { max_amount: '1.005' } }],
  ['transfers.max_amount', { transfers: { max_amount: 0.5 } }],
  ['transfers.fee_amount', { transfers: { fee_amount: -1 } }],
  ['transfers.fee_amount', { transfers: { fee_type: 'percent', fee_amount: 101 } }],
  ['transfers.fee_amount', { transfers: { fee_type: 'fixed', fee_amount: 0.125 } }],
  ['store.timezone', { store: { timezone: 'Mars/Olympus' } }],
  ['store.country', { store: { country: 'Britain' } }],
  ['store.login_url', { store: { login_url: 'javascript:alert(1)' } }],
  ['mail.from', { mail: { from: 'a@example.com\r\nBcc: b@example.com' } }],
  ['mail.smtp_url', { mail: { smtp_url: 'smtp://127.0.0.1?sendmail=true' } }],
  ['mail.smtp_url', { mail: { smtp_url: 'smtp://127.0.0.1?sendmail=true&a=?tls=optional' } }],
  ['velocity.caps', { velocity: { caps: { window_seconds: 60, max_count: 1 } } }],
  ['velocity.caps.0', { velocity: { caps: [{ window_seconds: 60 }] } }],
  ['velocity.caps.0', { velocity: { caps: [{ max_count: 1 }] } }],
  ['velocity.caps.0.window_seconds', { velocity: { caps: [{ window_seconds: 32 * 86_400 }] } }],
  ['roles.v.i.p', { roles: { 'v.i.p': {} } }],
  ['roles.vip.can_fly', { roles: { vip: { can_fly: true } } }],
  ['kyc.required_features.1', { kyc: { required_features: ['transfer', 'transfers'] } }],
  ['rate_limits.burst', { rate_limits: { burst: 0 } }],
])('names %s in refusing %j', (name, patch) => {
  const { refusal } = readPatch({ credit: { expiry_days: 9 }, ...patch }, {}, Currency.of('USD'));
  expect(refusal.code).toBe('rest_invalid_param');
  expect(Object.keys(refusal.params)).toContain(name);
});

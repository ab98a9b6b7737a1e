import { unknownParameters } from './unknown-parameters';

const check = (rule, ...sent) =>
  unknownParameters(
    {
      method: 'POST',
      fields: ['user_id', 'amount', 'note', 'expires_at'].map((name) => ({ name })),
      variables: ['user_id'],
      status: 200,
      responses: { 200: { schema: { properties: { notes: {} } } } },
      unknownParameters: rule,
    },
    sent,
  );

it.each([
  ['amout', 'Did you mean amount?'],
  ['Amount', 'Did you mean amount?'],
  ['expires', 'Did you mean expires_at?'],
  ['expiresAt', 'Did you mean expires_at?'],
  ['currency', 'It takes amount, note, expires_at.'],
  ['constructor', 'It takes amount, note, expires_at.'],
])('answers %s with "%s"', (name, advice) => {
  expect(check('refused', name)).toEqual({
    [name]: `${name} is not a parameter of this call. ${advice}`,
  });
});

it('accepts what is declared, and what WordPress and WooCommerce clients add', () => {
  const sent = ['user_id', 'amount', 'context', 'rest_route', '_locale', '_', 'oauth_nonce'];
  expect(check('refused', ...sent)).toEqual({});
});

it('tolerates all but a misspelling and a dry run', () => {
  const refused = check('tolerated', 'colour', 'notes', 'amuont', 'dryRun');
  expect(Object.keys(refused)).toEqual(['amuont', 'dryRun']);
  expect(check('tolerated', 'amount', 'amount2')).toEqual({});
});

it('keeps its answer small, whatever is sent', () => {
  const sent = Array.from({ length: 1000 }, (_, index) => String(index).padEnd(1000, 'x'));
  expect(JSON.stringify(check('refused', ...sent)).length).toBeLessThan(5000);
});

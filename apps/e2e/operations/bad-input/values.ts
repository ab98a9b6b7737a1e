import fc from 'fast-check';

// Every value here is JSON text, since 1e999 and 50,000 open brackets exist only in that form.
const json = (...values) => values.map((value) => JSON.stringify(value));
const oneOf = (texts: string[]) => fc.constantFrom(...texts);

const NUMBERS = [
  ...'0 -0 -1 1 0.001 0.5 32768 2147483647 2147483648 4294967296 9999999999.99'.split(' '),
  ...'10000000000 9007199254740991 9007199254740993 9223372036854775808 1e21 1e999'.split(' '),
  '9'.repeat(400),
];
const DATES = json(
  ...['0000-01-01', '0001-01-01T00:00:00+23:59', '1969-12-31', '2030-02-30', '2030-01-01T24:00'],
  ...['9999-12-31', '9999-12-31T23:59:59.999999999-23:59', '+275760-09-13T00:00:00Z'],
  ...['0000-00-00T00:00:00', '9999-12-31T23:59:59', '2030-06-30T23:59:60Z', '-000001-01-01'],
);
const UNSTORABLE = json(
  '\0',
  'a\0b',
  '\ud800',
  'a\udfffb',
  'a\0@example.com',
  '\ud800@example.com',
);
const TEXTS = [
  ...json('', ' ', 'constructor', '__proto__', "'; --", '%', '\\', '{{a}}{{#', '$&', 'a\r\nb: c'),
  ...json('\u202e\ufeff\uffff', '\x01\x7f', '2147483648', '9'.repeat(30), 'txn_ffffffffffffffff'),
  ...json(`${'a'.repeat(64)}@${'b'.repeat(60)}.example.com`, 'İß@example.com'),
];
const HUGE = json('x'.repeat(3000), '🎁'.repeat(70_000));
const WRONG_TYPES = [
  ...json(null, true, [], {}, [[]], [null], [1, 'a'], { toString: 1, length: 1e9 }, { '\0': 1 }),
  '{"__proto__":{"a":1}}',
  '['.repeat(50_000) + ']'.repeat(50_000),
];

const ANYTHING = fc.oneof(
  ...[NUMBERS, DATES, UNSTORABLE, TEXTS, HUGE, WRONG_TYPES].map(oneOf),
  fc.string({ unit: 'binary' }).map((text) => JSON.stringify(text)),
);

/** At the edge of what the schema allows, so these get past the gateway and into the services. */
function edgesOf(name: string, { type, enum: choices, maximum, minimum, maxLength, examples }) {
  if (choices) return json(...choices);
  if (type === 'boolean') return json(true, false);
  if (maximum !== undefined) return json(maximum, minimum ?? 0, Math.min(maximum, 2 ** 31));
  if (/^\d{4}-/.test(examples?.[0]) || /date_|_at$/.test(name)) return DATES;
  if (/amount|total|id$/.test(name)) return NUMBERS;
  // Some of these grow when they are folded, and some are split by a cut at a fixed length.
  const fill = (unit) => `a${unit.repeat((maxLength ?? 255) - 1)}`;
  return [...json(...['x', '🎁', 'ﷺ', 'İ', '9'].map(fill)), ...TEXTS.slice(0, 8)];
}

/** The store may call what such a field holds. Without a colon, nothing is a URL. */
const isAddress = (name: string) => /url$|origins/.test(name);

/** Two values for a field: one at its edge, and one of any kind. */
export function valuesFor(name: string, schema = {}) {
  const isHarmless = (value) => !isAddress(name) || !/^\[?".*:/s.test(value);
  const edge = oneOf(edgesOf(name, schema));
  return fc.tuple(edge.filter(isHarmless), ANYTHING.filter(isHarmless));
}

/** What every field is given once, since PostgreSQL can store neither. */
export const NEVER_STORABLE = JSON.stringify('a\0\ud800');

import { exceededJsonLimit } from './json-limits';

const MEGABYTE = 1024 * 1024;
const nested = (depth) => '[{"a":'.repeat(depth / 2) + '1' + '}]'.repeat(depth / 2);
const list = (length, item = 0) => JSON.stringify(Array(length).fill(item));

it.each([
  ['64 levels', nested(64), undefined],
  ['65 levels', `[${nested(64)}]`, 'The body is nested more than 64 levels deep.'],
  ['lists side by side', list(100, [[1]]), undefined],
  ['16,384 values', list(16_383), undefined],
  ['16,385 values', list(16_384), 'The body holds more than 16384 values.'],
  ['brackets and commas in text', JSON.stringify(`"${'[,'.repeat(20_000)}`), undefined],
  ['nesting after text that ends in a backslash', `["\\\\",${nested(64)}]`, expect.any(String)],
])('judges %s', (_, json, verdict) => {
  expect(exceededJsonLimit(Buffer.from(json), MEGABYTE)).toEqual(verdict);
});

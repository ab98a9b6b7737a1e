import fc from 'fast-check';
import { throughJson } from './through-json';

it('gives what JSON would, for any value', () => {
  const anything = fc.anything({
    key: fc.oneof(fc.string(), fc.constantFrom('__proto__', 'toJSON', 'constructor')),
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      const message = { value, handler: () => 1 };
      expect(throughJson(message)).toEqual(JSON.parse(JSON.stringify(message)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it('shares nothing with the original, and refuses a bigint', () => {
  const message = { amounts: [{ minor: '1' }] };
  throughJson(message).amounts[0].minor = '2';
  expect(message.amounts[0].minor).toBe('1');
  expect(() => throughJson({ amount: 1n })).toThrow('BigInt');
});

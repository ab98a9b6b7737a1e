import { Keyring } from '@wallet/platform';
import { pack, PIECE_BYTES, Unpacker } from './bundles';

const keyring = new Keyring(['s'.repeat(32)]);
const recordsOf = (text) => pack(keyring, { topic: 'calls' }, [JSON.stringify(text)]);

it('joins pieces that repeat and interleave, and holds the offset of an unfinished bundle', () => {
  const [a, b] = ['é', 'b'].map((letter) => letter.repeat(PIECE_BYTES));
  const [[a1, a2, a3], [b1, b2]] = [recordsOf(a), recordsOf(b)];
  const unpacker = new Unpacker(keyring);
  const add = (record, offset) => unpacker.add({ ...record, offset: String(offset) });

  expect([a1, b1, a2, a2].map(add)).toEqual(Array(4).fill(undefined));
  expect(add(b2, 4)).toEqual({ firstOffset: 1, items: [b] });
  expect(unpacker.openOffsets).toEqual([0]);
  expect(add(a3, 5)).toEqual({ firstOffset: 0, items: [a] });
  expect(unpacker.openOffsets).toEqual([]);
});

it('refuses a record that was altered', () => {
  const [record] = recordsOf('pay 1');
  record.value[25] ^= 1;
  expect(() => new Unpacker(keyring).add({ ...record, offset: '0' })).toThrow();
});

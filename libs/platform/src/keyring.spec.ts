import { Keyring } from './keyring';

const [OLD, NEW] = ['o'.repeat(32), 'n'.repeat(32)];
const [before, during, after] = [[OLD], [NEW, OLD], [NEW]].map((roots) => new Keyring(roots));

test('after a rotation the new secret signs and seals, and the old one still verifies and opens', () => {
  expect(during.open(before.seal({ a: 'é' }))).toEqual({ a: 'é' });
  expect(during.verify('code', 'text', before.sign('code', 'text'))).toBe(true);
  expect(after.open(during.seal(1))).toBe(1);
  expect(after.verify('code', 'text', during.sign('code', 'text'))).toBe(true);
});

test('what a dropped secret made is refused', () => {
  expect(() => after.open(before.seal(1))).toThrow('WALLET_SECRET lacks');
  expect(after.verify('code', 'text', before.sign('code', 'text'))).toBe(false);
});

test('a signature holds for one purpose and one text', () => {
  const signature = after.sign('code', 'text');
  expect(after.verify('link', 'text', signature)).toBe(false);
  expect(after.verify('code', 'other', signature)).toBe(false);
  expect(after.verify('code', 'text', signature.slice(0, -1))).toBe(false);
});

test('a sealed value differs each time, and does not open with any byte changed', () => {
  const sealed = after.sealBytes(Buffer.from('123456'));
  expect(after.sealBytes(Buffer.from('123456'))).not.toEqual(sealed);
  for (const index of sealed.keys()) {
    const changed = Buffer.from(sealed);
    changed[index] ^= 1;
    expect(() => after.openBytes(changed)).toThrow();
  }
});

import { Keyring } from '@wallet/platform';
import { MailboxLinks, mayCollect } from './mailbox-links';

const NOON = '2030-05-01T12:00:00.000Z';
const LATER = '2030-05-01T12:00:00.001Z';

it.each([
  ['had the address before', NOON, false, LATER, true],
  ['took it at that very moment', NOON, false, NOON, true],
  ['took it afterwards', LATER, false, NOON, false],
  ['took it afterwards, and proved the mailbox', LATER, true, NOON, true],
])('decides for an account that %s', (_, emailSince, isEmailProven, sentAt, expected) => {
  expect(mayCollect({ emailSince, isEmailProven }, new Date(sentAt))).toBe(expected);
});

describe('a link', () => {
  const linksUnder = (...secrets: [string, ...string[]]) =>
    new MailboxLinks(new Keyring(secrets), { publicUrl: 'https://shop.example' });
  const ann = { id: 7, email: 'ann@example.com', emailSince: NOON };
  const token = new URL(linksUnder('old').linkFor(ann)).searchParams.get('token');

  it('fits its account, also after the secret was rotated', () => {
    const links = linksUnder('new', 'old');
    expect([links.userIdIn(token), links.isFor(token, ann)]).toEqual([7, true]);
  });

  it.each([
    ['another account with that address', { id: 8 }],
    ['another address', { email: 'eve@example.com' }],
    ['an account that left the address and came back', { emailSince: LATER }],
  ])('does not fit %s', (_, difference) => {
    expect(linksUnder('old').isFor(token, { ...ann, ...difference })).toBe(false);
  });

  it('is worth nothing in another store', () => {
    expect(linksUnder('other').isFor(token, ann)).toBe(false);
  });
});

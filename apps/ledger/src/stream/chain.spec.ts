import { SYSTEM } from '@wallet/contracts';
import { Keyring } from '@wallet/platform';
import { Book, evolve } from '../core/book';
import { decide } from '../core/decide';
import { ANN, credit } from '../testing/scenario';
import { Chain, linkOf, START } from './chain';

/** A stream of credits, each given as the secret that signs it and its amount. */
function streamOf(...credits: [string, number][]) {
  const book = new Book();
  let head = START;
  return credits.map(([secret, amount], index) => {
    const command = { key: `${index}`, actor: SYSTEM, currency: 'USD' };
    const event = decide(book, { ...command, instruction: credit(ANN, amount) }, 0);
    const stored = new Chain(new Keyring([secret])).extend(head, book, event);
    book.apply(evolve(book, stored.event));
    return (head = stored);
  });
}

const GENUINE = streamOf(['old', 1], ['old', 2], ['new', 3]);

describe.each([[['new']], [['new', 'old']]])(
  'after a retirement at event 2, with %j',
  (secrets) => {
    const before = new Keyring(['new', 'old']);
    const keyring = new Keyring(secrets);
    keyring.loadRetired([before.retirementOf(before.secrets[1], linkOf(GENUINE[1]))]);
    const chain = new Chain(keyring);
    const replay = (stream) => stream.reduce((head, stored) => chain.follow(head, stored), START);

    it('follows both chains of the genuine stream', () => {
      expect(replay(GENUINE).position).toBe(3);
      expect(chain.firstBadEntry(new Book(), GENUINE[0])).toBeUndefined();
    });

    it('locates a changed event and its entry', () => {
      const changed = {
        ...GENUINE[0],
        data: GENUINE[0].data.replace('"amount":"1"', '"amount":"9"'),
      };
      expect(() => replay([changed])).toThrow('Event 1 of the ledger was changed');
      expect(chain.firstBadEntry(new Book(), changed)).toMatchObject({ id: 1 });
    });

    it('refuses a history that was signed anew with the old secret', () => {
      expect(() => replay(streamOf(['old', 9], ['old', 2]))).toThrow(/Event 2 .* retired secret/);
    });

    it('refuses a later event under the old secret', () => {
      expect(() => replay(streamOf(['old', 1], ['old', 2], ['old', 3]))).toThrow('Event 3');
    });

    it('neither opens nor accepts anything else of the old secret', () => {
      const old = new Keyring(['old']);
      expect(() => keyring.open(old.seal(1))).toThrow('lacks');
      expect(keyring.verify('snapshot', 'text', old.sign('snapshot', 'text'))).toBe(false);
    });
  },
);

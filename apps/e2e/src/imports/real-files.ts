import { randomInt } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { A, admin, customer, succeeded } from '../harness';

export interface Upload {
  readonly kind: string;
  readonly name: string;
  readonly content: Buffer;
  readonly round?: true;
}

/** Imports a file as a merchant would, and gives all that they are told. */
export type Importer = (upload: Upload) => Promise<{ isApplied: boolean; told: string }>;

const SAMPLES = 'apps/e2e/src/imports/samples';

/** The exporters' files, with ids, addresses and logins that no other test has. */
function shopWith(importer: Importer) {
  const base = randomInt(1e5, 9e5) * 1000;
  const send = (kind: string, name: string, options = {}) => {
    const text = readFileSync(`${SAMPLES}/${name}`, 'utf8')
      .replace(/^\d+/gm, (id) => String(base + Number(id)))
      .replaceAll('@', `.${base}@`);
    return importer({ kind, name, content: Buffer.from(text), ...options });
  };
  const profileOf = async (name: string) => {
    const query = { email: `${name}.${base}@example.com` };
    const { items } = await succeeded(admin.get(`${A}/customers`, { query }));
    return items[0];
  };
  return {
    base,
    send,
    profileOf,
    async apply(kind: string, name: string, options = {}) {
      const { isApplied, told } = await send(kind, name, options);
      expect({ isApplied, told }).toMatchObject({ isApplied: true });
      return told;
    },
    register: (...ids: number[]) => Promise.all(ids.map((id) => customer({ user_id: base + id }))),
    balances: (...ids: number[]) =>
      Promise.all(
        ids.map(async (id) => (await succeeded(admin.get(`${A}/wallets/${base + id}`))).balance),
      ),
  };
}

/** Each file follows an exporter's source or a public bug report. The command and the console run all. */
export function testRealFiles(importer: Importer): void {
  it("links a customer from WooCommerce's report to the id in TeraWallet's file", async () => {
    const { base, apply, profileOf, balances } = shopWith(importer);
    await apply('customers', 'woo-report-before-ids.csv');
    await apply('balances', 'terawallet-after-report.csv');
    expect(await profileOf('per.dahl')).toMatchObject({ shop_user_id: base + 612 });
    expect(await balances(612)).toEqual([40]);
  });

  it("keeps the ids under TeraWallet's German headers", async () => {
    const { apply, balances } = shopWith(importer);
    await apply('balances', 'terawallet-german.csv');
    expect(await balances(621, 622)).toEqual([12.5, 80]);
  });

  it("takes WP Swings' debit for a debit, and never for a balance", async () => {
    const { base, send, apply, register, balances } = shopWith(importer);
    await register(711);
    await customer({ user_id: base + 712, balance: 100 });
    expect(await send('balances', 'wpswings-typed.csv')).toEqual({
      isApplied: false,
      told: expect.stringContaining('A debit cannot be an opening balance'),
    });
    expect(await balances(711, 712)).toEqual([0, 100]);
    await apply('credits', 'wpswings-typed.csv');
    expect(await balances(711, 712)).toEqual([35, 40]);
  });

  it('makes one customer of a guest and their account', async () => {
    const { apply, profileOf } = shopWith(importer);
    expect(await apply('customers', 'woo-report-duplicate.csv')).toContain('make one customer');
    expect(await profileOf('ida.brandt')).toMatchObject({ username: 'ida.brandt' });
    expect(await profileOf('olu.bello')).toMatchObject({ last_name: 'Bello' });
  });

  it('leaves out a phone number that it cannot use, and keeps the customer', async () => {
    const { apply, profileOf } = shopWith(importer);
    expect(await apply('customers', 'users-with-phones.csv')).toMatch(/billing_phone.*left out/s);
    expect(await Promise.all(['kari.moen', 'lee.park', 'sam.reed'].map(profileOf))).toMatchObject([
      { first_name: 'Kari', phone: '+4741234567' },
      { first_name: 'Lee', phone: null },
      { first_name: 'Sam' },
    ]);
  });

  it("rounds WP Swings' floats only when asked, and reports the difference", async () => {
    const { send, apply, register, balances } = shopWith(importer);
    await register(701, 702, 703, 704);
    const { isApplied, told } = await send('balances', 'wpswings-floats.csv');
    expect([isApplied, await balances(701)]).toEqual([false, [0]]);
    expect(told).toMatch(/Use (--round|“Round amounts”) to take it as 12.50/);
    expect(told).toContain('would change the total by +0.0005 USD');
    expect(await apply('balances', 'wpswings-floats.csv', { round: true })).toContain(
      'changes the total by +0.0005 USD',
    );
    expect(await balances(701, 702, 703, 704)).toEqual([40, 0.1, 12.5, 0]);
  });

  it("keeps Shopify's ids as external ids", async () => {
    const { apply, profileOf } = shopWith(importer);
    await apply('customers', 'shopify-customers.csv');
    expect(await Promise.all(['mina.aziz', 'ken.sato'].map(profileOf))).toMatchObject([
      { external_id: '7311000000101', shop_user_id: null, phone: '+447400123456' },
      { external_id: '7311000000102' },
    ]);
  });

  it('pays a credit from a workbook', async () => {
    const paid = await customer({ email: 'book.one@example.com' });
    const content = readFileSync(`${SAMPLES}/bonus.xlsx`);
    const outcome = await importer({ kind: 'credits', name: 'bonus.xlsx', content });
    expect(outcome).toMatchObject({ isApplied: true });
    expect(await paid.balance()).toBe(12.5);
  });
}

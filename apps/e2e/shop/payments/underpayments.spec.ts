import { expectBooks, walletNotes } from '../harness/books';
import { classicCheckout, orderPay } from '../harness/checkout';
import { completePayment, type Shopper, shopOrder, shopper } from '../harness/shop';
import { CARD, invoice, PART, readyToPay, setStatus, spendElsewhere } from './steps';

describe('an order whose part was taken off after a gateway was asked for the rest', () => {
  async function withPartTakenOff() {
    const buyer = await shopper({ balance: 100 });
    const order = await invoice(buyer);
    await (await orderPay(buyer, order, true)).submit('test_redirect');
    return { id: order.id, page: await orderPay(buyer, order, false) };
  }

  it('waits for staff when a callback says that it is paid', async () => {
    const { id } = await withPartTakenOff();
    await completePayment(id);
    expect((await shopOrder(id)).status).toBe('on-hold');
    expect((await walletNotes(id)).join()).toMatch(/collected \$119\.00.*only \$19\.00/);
    await setStatus(id, 'processing');
    await expectBooks(id, { status: 'processing', total: 119, vat: 19 });
  });

  it('goes on when a card pays the whole total at once', async () => {
    const { id, page } = await withPartTakenOff();
    await page.submit('test_card');
    await expectBooks(id, CARD);
  });
});

describe("an express button that collects the cart's lowered total", () => {
  const pressButton = async ({ session }: Shopper) =>
    (await session.http.post('/?wc-ajax=test_express')).json();

  it('has the wallet pay its part', async () => {
    const buyer = await readyToPay(30);
    await classicCheckout(buyer, true);
    await expectBooks(await pressButton(buyer), PART);
  });

  it('leaves the order on hold if the balance is gone', async () => {
    const buyer = await readyToPay(30);
    await classicCheckout(buyer, true);
    await spendElsewhere(buyer, 30);
    expect(await shopOrder(await pressButton(buyer))).toMatchObject({
      status: 'on-hold',
      cardCharged: 89,
    });
  });
});

import { ANN, capture, clawBack, credit, given, hold, onDay, release } from '../testing/scenario';

const granted = (amount) => credit(ANN, amount, { expiresAt: onDay(90) });
const withdrawing = (amount) =>
  given(credit(ANN, amount), hold(ANN, 'w', amount, { purpose: 'withdrawal' }));

it('takes cash before granted credit, even if that lasts longer', () => {
  const ledger = given(credit(ANN, 50, { lifetimeDays: 30 }), granted(50), clawBack(ANN, 'd', 50));
  expect(ledger.wallet(ANN)).toMatchObject({ available: '50', cashable: '0' });
});

it('lets no granted credit, old or new, free a withdrawal of refunded money', () => {
  const ledger = withdrawing(50).given(granted(50), clawBack(ANN, 'd', 50), granted(50));
  expect(ledger.when(capture(ANN, 'w'))).toBe('debt_outstanding');
  expect(ledger.given(release(ANN, 'w')).wallet(ANN)).toMatchObject({
    available: '100',
    cashable: '0',
    debts: [],
  });
});

it('spares no more granted credit than the withdrawal covers', () => {
  const ledger = withdrawing(10).given(
    granted(100),
    clawBack(ANN, 'd', 30),
    clawBack(ANN, 'e', 30),
  );
  expect(ledger.wallet(ANN)).toMatchObject({ available: '50', debts: [{ amount: '10' }] });
});

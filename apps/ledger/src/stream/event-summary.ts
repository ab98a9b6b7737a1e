import { type Hold, type LedgerEvent, type Posted, refusedWith } from '@wallet/contracts';
import { Currency } from '@wallet/money';

const LIST = new Intl.ListFormat('en');

function movesIn({ currency: code, entries, holdPlaced, holdEnded, storeLegs }: Posted): string[] {
  const currency = Currency.of(code);
  const hold = ({ amount, userId }: Hold): string =>
    `a hold of ${currency.display(amount)} on wallet ${userId}`;
  const inWallets = [
    ...(holdEnded ? [`ended ${hold(holdEnded)}`] : []),
    ...entries.map(({ id, userId, amount: signed }) => {
      const amount = BigInt(signed);
      return amount < 0n
        ? `took ${currency.display(-amount)} from wallet ${userId} (entry ${id})`
        : `added ${currency.display(amount)} to wallet ${userId} (entry ${id})`;
    }),
    ...(holdPlaced ? [`placed ${hold(holdPlaced)}`] : []),
  ];
  if (inWallets.length > 0) return inWallets;
  return storeLegs.map(({ account, amount }) => `booked ${currency.display(amount)} to ${account}`);
}

/** What an event did, worded to follow "a call that". It holds ids and amounts, and no user's text. */
export function summaryOf(event: LedgerEvent): string {
  switch (event.type) {
    case 'Refused':
      return refusedWith(event);
    case 'Restricted':
      return `changed the restrictions on wallet ${event.userId}`;
    case 'Posted':
      if (event.merged)
        return `merged wallet ${event.merged.userId} into wallet ${event.merged.intoId}`;
      return LIST.format(movesIn(event)) || 'was carried out, and moved no money';
  }
}

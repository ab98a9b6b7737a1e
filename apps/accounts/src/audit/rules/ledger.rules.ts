import { type Entry, isAudited, type LedgerEvent, type Posted } from '@wallet/contracts';
import { type Currency, total } from '@wallet/money';
import type { AuditAction } from './audit-action';

type Action = Omit<AuditAction, 'actor'>;

/** One action for each wallet whose balance changed, or one for a posting that changed none. */
function postingActions(event: Posted, currency: Currency): Action[] {
  const byWallet = new Map<number, [Entry, ...Entry[]]>();
  for (const entry of event.entries) {
    const earlier = byWallet.get(entry.userId);
    byWallet.set(entry.userId, earlier ? [...earlier, entry] : [entry]);
  }

  const actions = [...byWallet].map(([userId, entries]): Action => {
    const [first] = entries;
    const opening = BigInt(first.balanceAfter) - BigInt(first.amount);
    const amount = total(entries);
    return {
      action: `wallet.${first.type}`,
      userId,
      subject: `transaction:${first.id}`,
      before: { balance: currency.toNumber(opening) },
      after: { balance: currency.toNumber(opening + amount), amount: currency.toNumber(amount) },
    };
  });
  // Accounts itself records the merge of an empty wallet.
  if (actions.length > 0 || event.merged) return actions;

  const hold = event.holdPlaced ?? event.holdEnded;
  if (hold) {
    const action = event.holdPlaced ? 'wallet.hold_placed' : 'wallet.hold_released';
    const after = { amount: currency.toNumber(hold.amount) };
    return [{ action, userId: hold.userId, subject: `hold:${hold.id}`, after }];
  }
  const legs = event.storeLegs.map((leg) => [leg.account, currency.toNumber(leg.amount)] as const);
  const userId = event.debts?.[0]?.userId;
  return [{ action: 'ledger.reclassified', userId, after: Object.fromEntries(legs) }];
}

function actionsOf(event: LedgerEvent, currency: Currency): Action[] {
  switch (event.type) {
    case 'Posted': {
      const { timeSetBackFrom: time, at } = event;
      if (!time) return postingActions(event, currency);
      return [{ action: 'ledger.time_set_back', before: { time }, after: { time: at } }];
    }
    case 'Refused':
      return [{ action: 'ledger.refused', after: { code: event.refusal.code } }];
    case 'Restricted': {
      const after = {
        transfers_locked: event.staffLock,
        transfers_disabled: event.selfLock,
        status: event.suspended ? 'suspended' : 'active',
      };
      return [{ action: 'wallet.restricted', userId: event.userId, after }];
    }
  }
}

/** What the audit log keeps of a ledger event: ids and amounts, never a note. */
export function ledgerActions(event: LedgerEvent, currency: Currency): AuditAction[] {
  if (!('actor' in event) || !isAudited(event.actor)) return [];
  return actionsOf(event, currency).map((action) => ({ ...action, actor: event.actor }));
}

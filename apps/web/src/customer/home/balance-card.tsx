import type { ReactNode } from 'react';
import { Money, useFormats } from '../../kit/formats';
import { Notice } from '../../kit/notices';
import { Facts } from '../../kit/page';
import { useMe } from '../../session/me';
import { WALLET } from '../../session/paths';

const DATES_SHOWN = 2;

const part = (amount: number): ReactNode => amount > 0 && <Money amount={amount} />;

export function BalanceCard(): ReactNode {
  const { balance, available, held, expiring } = useMe();
  const { date } = useFormats();
  const days = [...new Set(expiring.map(({ expires_at: at }) => date(at)))];
  const expiringOn = (some: string[]): ReactNode =>
    part(
      expiring
        .filter(({ expires_at: at }) => some.includes(date(at)))
        .reduce((sum, { amount }) => sum + amount, 0),
    );
  const soonest = days.slice(0, DATES_SHOWN);

  return (
    <section className="balance-card" aria-label="Balance">
      <p>Available balance</p>
      <p className="available" aria-live="polite" aria-atomic>
        <Money amount={available} />
      </p>
      <Facts
        facts={{
          ...Object.fromEntries(soonest.map((day) => [`Expires ${day}`, expiringOn([day])])),
          'Expires later': expiringOn(days.slice(DATES_SHOWN)),
          'On hold': part(held),
          'Total balance': held > 0 && part(balance),
        }}
      />
    </section>
  );
}

/** Debts and locks. */
export function AccountWarnings(): ReactNode {
  const { owed, transfers_locked: isLockedByStaff, transfers_disabled: isSelfLocked } = useMe();
  return (
    <>
      {owed.bnpl > 0 && (
        <Notice tone="warning" action={{ label: 'Repay', to: `${WALLET}/pay-later` }}>
          You owe <Money amount={owed.bnpl} /> for pay-later orders.
        </Notice>
      )}
      {owed.shortfall > 0 && (
        <Notice tone="warning">
          You owe <Money amount={owed.shortfall} />, because a top-up or gift was reversed. It comes
          out of the next money you receive.
        </Notice>
      )}
      {isLockedByStaff && <Notice tone="warning">The store has locked your transfers.</Notice>}
      {isSelfLocked && !isLockedByStaff && (
        <Notice action={{ label: 'Unlock', to: `${WALLET}/settings` }}>
          You have locked your transfers.
        </Notice>
      )}
    </>
  );
}

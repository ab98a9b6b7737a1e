import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { type Answer, useAnswer } from '../../../api/answers';
import { C } from '../../../api/client';
import { Money } from '../../../kit/formats';
import { useSettled } from '../../../kit/lists';
import { Notice } from '../../../kit/notices';
import { Facts } from '../../../kit/page';
import { useMe } from '../../../session/me';
import { WALLET } from '../../../session/places';
import type { Draft } from './payment';

export interface Price {
  readonly amount: number;
  readonly fee: number;
  readonly total: number;
}

type Terms = Pick<Draft, 'amount' | 'recipientId'>;

export function useQuote({ amount, recipientId }: Terms): Answer<Price> {
  return useAnswer(
    ['quote', amount, recipientId],
    () => C.POST('/transfer_quote', { body: { amount, recipient_id: recipientId } }),
    { enabled: Number(amount) > 0 },
  );
}

export function Available(): ReactNode {
  return (
    <>
      <Money amount={useMe().available} /> available
    </>
  );
}

/** A warning only: the ledger decides. */
export function Shortfall({ total }: { total: number }): ReactNode {
  const { available } = useMe();
  if (total <= available) return null;
  return (
    <Notice tone="warning">
      That is <Money amount={total - available} /> more than you have.{' '}
      <Link to={`${WALLET}/add-funds`}>Add funds</Link>
    </Notice>
  );
}

/** The fee and the total, as the amount is typed. */
export function LivePrice({ amount, recipientId }: Terms): ReactNode {
  const settled = useSettled({ amount, recipientId });
  const quote = useQuote(settled);
  const { data: price, error } = settled.amount === amount ? quote : {};
  const facts = {
    Fee: price ? price.fee > 0 ? <Money amount={price.fee} /> : 'Free' : '–',
    Total: <strong>{price ? <Money amount={price.total} /> : '–'}</strong>,
  };
  return (
    <div className="live-price" aria-live="polite">
      <Facts facts={facts} />
      {error && <Notice tone="warning">{error.message}</Notice>}
      {price && <Shortfall total={price.total} />}
    </div>
  );
}

import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, type QueryResult, type ResponseOf } from '../../../api';
import { Money } from '../../../kit/formats';
import { useDebounced } from '../../../kit/lists';
import { Notice } from '../../../kit/notices';
import { Facts } from '../../../kit/page';
import { useMe } from '../../../session/me';
import { WALLET } from '../../../session/paths';
import type { Draft } from './payment';

export type Price = Pick<ResponseOf<'quote_transfer'>, 'amount' | 'fee' | 'total'>;

type Terms = Pick<Draft, 'amount' | 'recipientId'>;

export function useQuote({ amount, recipientId }: Terms): QueryResult<Price> {
  return api.useQuery(
    'post',
    '/wp-json/wkwc_wallet/v1/transfer_quote',
    { body: { amount, recipient_id: recipientId } },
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
  const debounced = useDebounced({ amount, recipientId });
  const quote = useQuote(debounced);
  const { data: price, error } = debounced.amount === amount ? quote : {};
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

import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { api, type QueryResult, type Resource } from '../../api';
import { Money, Time } from '../../kit/formats';
import { Loaded } from '../../kit/loaded';
import { Card, Facts, Page } from '../../kit/page';
import { CustomerLink } from '../customers/customer-link';
import { noteOf } from './entry-columns';

type Entry = Resource<'StaffEntry'>;

const useEntry = (id: number): QueryResult<Entry> =>
  api.useQuery('get', '/wp-json/wkwp-wallet/v1/transactions/{id}', { params: { path: { id } } });

export default function TransactionPage(): ReactNode {
  const result = useEntry(Number(useParams().id));
  return (
    <Page
      title={result.data?.label ?? 'Transaction'}
      about={result.data && <Time at={result.data.created_at} />}
      back={{ to: '/admin/transactions', label: 'Transactions' }}
    >
      <Loaded result={result}>
        {(entry) => (
          <div className="columns">
            <Card title="This entry">
              <EntryFacts entry={entry} />
            </Card>
            {entry.related_transaction_id && <Pair id={entry.related_transaction_id} />}
          </div>
        )}
      </Loaded>
    </Page>
  );
}

function Pair({ id }: { id: number }): ReactNode {
  const result = useEntry(id);
  const link = result.data && <Link to={`/admin/transactions/${id}`}>{result.data.label}</Link>;
  return (
    <Card title="Paired entry" actions={link}>
      <Loaded result={result}>{(entry) => <EntryFacts entry={entry} />}</Loaded>
    </Card>
  );
}

function EntryFacts({ entry }: { entry: Entry }): ReactNode {
  const { counterparty_id: otherId, order_id: order } = entry;
  return (
    <Facts
      facts={{
        Amount: <Money amount={entry.amount} signed />,
        Wallet: <CustomerLink userId={entry.user_id} label={entry.email} />,
        [entry.amount < 0 ? 'To' : 'From']: otherId && (
          <CustomerLink userId={otherId} label={entry.counterparty_name} />
        ),
        'Balance afterwards': <Money amount={entry.balance_after} />,
        Note: noteOf(entry),
        Order: order && <Link to={`/admin/transactions?order_id=${order}`}>{order}</Link>,
        Reference: !entry.reference?.startsWith('transfer:#') && entry.reference,
        'Transfer reference': entry.transfer_id,
      }}
    />
  );
}

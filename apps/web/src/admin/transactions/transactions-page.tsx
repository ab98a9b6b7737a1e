import { ReceiptText } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAnswer } from '../../api/answers';
import { A, signedUrl } from '../../api/client';
import { DownloadButton } from '../../kit/buttons';
import { SelectField, TextField } from '../../kit/fields';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import { EntryTable } from './entry-table';
import { ENTRY_TYPES, type EntryType } from './entry-types';
import { OneCustomer } from './one-customer';
import { PeriodFields } from './period-fields';

const UNFILTERED = {
  type: '' as EntryType | '',
  from: '',
  to: '',
  reference: '',
  order_id: '',
  user_id: '',
};

export default function TransactionsPage(): ReactNode {
  const { values, bind, query: chosen, isFiltered, onPage } = useFilters(UNFILTERED);
  const query = {
    ...chosen,
    type: chosen.type && [chosen.type],
    order_id: chosen.order_id ? Number(chosen.order_id) : undefined,
    user_id: chosen.user_id ? Number(chosen.user_id) : undefined,
  };
  const answer = useAnswer(
    ['transactions', query],
    () => A.GET('/transactions', { params: { query } }),
    {
      keepsLast: true,
    },
  );
  const empty = (
    <Empty
      icon={ReceiptText}
      title={isFiltered ? 'No transaction matches' : 'No transactions yet'}
    />
  );

  return (
    <Page
      title="Transactions"
      about="Every change to every wallet, newest first."
      actions={
        <DownloadButton href={signedUrl('A', '/transactions', { ...values, format: 'csv' })} />
      }
    >
      {values.user_id && <OneCustomer {...bind('user_id')} />}
      <Card>
        <div className="filters">
          <SelectField label="Type" choices={{ '': 'All', ...ENTRY_TYPES }} {...bind('type')} />
          <PeriodFields bind={bind} />
          <TextField label="Order" type="number" min={1} {...bind('order_id')} />
          <TextField label="Reference" type="search" {...bind('reference')} />
        </div>
        <Paged answer={answer} empty={empty} onPage={onPage}>
          {(entries) => <EntryTable entries={entries} />}
        </Paged>
      </Card>
    </Page>
  );
}

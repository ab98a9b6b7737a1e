import { ReceiptText } from 'lucide-react';
import type { ReactNode } from 'react';
import { csvUrl, useListQuery } from '../../api';
import { DownloadButton } from '../../kit/buttons';
import { PeriodFields, SelectField, TextField } from '../../kit/fields';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import { EntryTable } from './entry-table';
import { ENTRY_TYPES, type EntryType } from './entry-types';
import { OneCustomer } from './one-customer';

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
  const result = useListQuery('/wp-json/wkwp-wallet/v1/transactions', query);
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
      actions={<DownloadButton href={csvUrl('/wp-json/wkwp-wallet/v1/transactions', values)} />}
    >
      {values.user_id && <OneCustomer {...bind('user_id')} />}
      <Card>
        <div className="filters">
          <SelectField label="Type" choices={{ '': 'All', ...ENTRY_TYPES }} {...bind('type')} />
          <PeriodFields bind={bind} />
          <TextField label="Order" type="number" min={1} {...bind('order_id')} />
          <TextField label="Reference" type="search" {...bind('reference')} />
        </div>
        <Paged result={result} empty={empty} onPage={onPage}>
          {(entries) => <EntryTable entries={entries} />}
        </Paged>
      </Card>
    </Page>
  );
}

import { ReceiptText } from 'lucide-react';
import type { ReactNode } from 'react';
import { csvUrl, useListQuery } from '../../api';
import { PeriodFields, SelectField, TextField } from '../../kit/fields';
import { useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { ListPage } from '../records/list-page';
import { ENTRY_COLUMNS } from './entry-columns';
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
  const nothing = isFiltered ? 'No transaction matches' : 'No transactions yet';

  return (
    <ListPage
      title="Transactions"
      about="Every change to every wallet, newest first."
      csv={csvUrl('/wp-json/wkwp-wallet/v1/transactions', values)}
      notice={values.user_id && <OneCustomer {...bind('user_id')} />}
      filters={
        <>
          <SelectField label="Type" choices={{ '': 'All', ...ENTRY_TYPES }} {...bind('type')} />
          <PeriodFields bind={bind} />
          <TextField label="Order" type="number" min={1} {...bind('order_id')} />
          <TextField label="Reference" type="search" {...bind('reference')} />
        </>
      }
      result={result}
      onPage={onPage}
      empty={<Empty icon={ReceiptText} title={nothing} />}
      columns={ENTRY_COLUMNS}
    />
  );
}

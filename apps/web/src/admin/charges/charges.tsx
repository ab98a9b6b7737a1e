import type { ReactNode } from 'react';
import { useListQuery } from '../../api';
import { useDialog } from '../../kit/confirm-dialogs';
import { TextField } from '../../kit/fields';
import { Money, useFormats } from '../../kit/formats';
import { Badge } from '../../kit/notices';
import type { Column } from '../../kit/table';
import { Aside, CREATED, CUSTOMER, ORDER } from '../records/columns';
import { useRecordFilters } from '../records/record-filters';
import { RecordList } from '../records/record-list';
import { ChargeActions, type ListedCharge } from './charge-dialogs';

export default function Charges(): ReactNode {
  const filters = useRecordFilters(['held', 'captured', 'refunded', 'voided', 'lapsed']);
  const { money, date } = useFormats();
  const [dialog, open] = useDialog();

  const columns: Column<ListedCharge>[] = [
    CUSTOMER,
    ORDER,
    {
      title: 'Amount',
      isNumber: true,
      cell: ({ amount, borrowed, refunded }) => (
        <>
          <Money amount={amount} />
          {borrowed > 0 && <Aside>{money(borrowed)} borrowed</Aside>}
          {refunded > 0 && <Aside>{money(refunded)} refunded</Aside>}
        </>
      ),
    },
    {
      title: 'Status',
      cell: ({ status, lapses_at }) => (
        <>
          <Badge status={status} />
          {status === 'held' && lapses_at && <Aside>Until {date(lapses_at)}</Aside>}
        </>
      ),
    },
    CREATED,
    { title: '', cell: (charge) => <ChargeActions charge={charge} open={open} /> },
  ];

  const result = useListQuery('/wp-json/wkwp-wallet/v1/charges', filters.query);
  return (
    <>
      <RecordList
        title="Charges"
        about="Wallet money that the shop has taken or is holding for an order."
        path="/wp-json/wkwp-wallet/v1/charges"
        filters={filters}
        result={result}
        columns={columns}
      >
        <TextField label="Order" inputMode="numeric" {...filters.bind('order_id')} />
      </RecordList>
      {dialog}
    </>
  );
}

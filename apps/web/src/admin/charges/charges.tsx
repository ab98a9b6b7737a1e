import type { ReactNode } from 'react';
import { A } from '../../api/client';
import { TextField } from '../../kit/fields';
import { Money, useFormats } from '../../kit/formats';
import { Badge } from '../../kit/notices';
import type { Column } from '../../kit/table';
import { Actions, Aside, CREATED, CUSTOMER, ORDER } from '../records/columns';
import { useDialog } from '../records/decisions';
import { useRecordFilters } from '../records/record-filters';
import { RecordList } from '../records/record-list';
import { type Charge, type ListedCharge, PartStep, Voiding } from './steps';

export default function Charges(): ReactNode {
  const filters = useRecordFilters(['held', 'captured', 'refunded', 'voided', 'lapsed']);
  const { money, date } = useFormats();
  const [dialog, open] = useDialog();

  const steps = (charge: Charge): ReactNode => {
    const [isHeld, isCaptured] = [charge.status === 'held', charge.status === 'captured'];
    return (
      <Actions
        of={{
          Capture: isHeld && (() => open(<PartStep charge={charge} step="capture" />)),
          Void: isHeld && (() => open(<Voiding charge={charge} />)),
          Refund: isCaptured && (() => open(<PartStep charge={charge} step="refund" />)),
        }}
      />
    );
  };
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
    { title: '', cell: steps },
  ];

  return (
    <>
      <RecordList
        title="Charges"
        about="Wallet money that the shop has taken or is holding for an order."
        path="/charges"
        filters={filters}
        ask={() => A.GET('/charges', { params: { query: filters.query } })}
        keyOf={({ id }) => id}
        columns={columns}
      >
        <TextField label="Order" inputMode="numeric" {...filters.bind('order_id')} />
      </RecordList>
      {dialog}
    </>
  );
}

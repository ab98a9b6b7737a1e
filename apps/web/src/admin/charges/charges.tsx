import type { ReactNode } from 'react';
import { useFormats } from '../../kit/formats';
import { moneyColumn } from '../../kit/table';
import { CREATED, CUSTOMER, ORDER, STATUS } from '../records/columns';
import { RecordList } from '../records/record-list';
import { chargeActions } from './charge-dialogs';

export default function Charges(): ReactNode {
  const { money, date } = useFormats();
  return (
    <RecordList
      title="Charges"
      about="Wallet money that the shop has taken or is holding for an order."
      path="/wp-json/wkwp-wallet/v1/charges"
      statuses={['held', 'captured', 'refunded', 'voided', 'lapsed']}
      hasOrderFilter
      columns={[
        CUSTOMER,
        ORDER,
        {
          ...moneyColumn('Amount', 'amount'),
          aside: ({ borrowed, refunded }) => (
            <>
              {borrowed > 0 && <p>{money(borrowed)} borrowed</p>}
              {refunded > 0 && <p>{money(refunded)} refunded</p>}
            </>
          ),
        },
        {
          ...STATUS,
          aside: ({ status, lapses_at }) =>
            status === 'held' && lapses_at && `Until ${date(lapses_at)}`,
        },
        CREATED,
        chargeActions(),
      ]}
    />
  );
}

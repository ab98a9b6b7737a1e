import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Resource } from '../../api';
import { Time } from '../../kit/formats';
import { Badge } from '../../kit/notices';
import type { Column } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { STATUS } from '../records/columns';
import { RecordList } from '../records/record-list';
import { FLAGS, paidIn } from './wording';

const STATUSES = [
  'flagged',
  'pending',
  'processing',
  'completed',
  'cancelled',
  'refunded',
  'failed',
  'trash',
];

const COLUMNS: Column<Resource<'OrderSummary'> & { email: string | null }>[] = [
  {
    title: 'Order',
    cell: ({ order_id, number }) => <Link to={`/admin/orders/${order_id}`}>#{number}</Link>,
  },
  {
    title: 'Customer',
    cell: ({ customer_id, email }) =>
      email ? <CustomerLink userId={customer_id} label={email} /> : 'No wallet',
  },
  { title: 'Total', isNumber: true, cell: ({ currency, total }) => paidIn(currency, total) },
  STATUS,
  {
    title: 'Needs a look',
    cell: ({ flags }) =>
      flags.map((flag) => (
        <div key={flag}>
          <Badge status={FLAGS[flag]} tone="warning" />
        </div>
      )),
  },
  { title: 'Received', cell: ({ received_at }) => <Time at={received_at} dateOnly /> },
];

export default function Orders(): ReactNode {
  return (
    <RecordList
      title="Orders"
      about="What the shop has reported. A flagged order waits for your decision."
      path="/wp-json/wkwp-wallet/v1/orders"
      statuses={STATUSES}
      waiting="flagged"
      queryOf={({ status, user_id: customer_id, page, from, to }) => {
        const which = status === 'flagged' ? { flagged: true } : { status };
        return { ...which, customer_id, page, from, to };
      }}
      columns={COLUMNS}
      keyOf={({ order_id }) => order_id}
    />
  );
}

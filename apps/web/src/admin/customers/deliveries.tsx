import { Mail } from 'lucide-react';
import type { ReactNode } from 'react';
import { useListQuery } from '../../api';
import { humanise, Time } from '../../kit/formats';
import { PagedTable, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { Card } from '../../kit/page';
import { useShownCustomer } from './customer';

export default function Deliveries(): ReactNode {
  const { query: paging, onPage } = useFilters({});
  const query = { ...paging, user_id: useShownCustomer().user_id };
  const result = useListQuery('/wp-json/wkwp-wallet/v1/notifications', query);

  return (
    <Card title="Mail and SMS" about="What became of each message. The contents are not kept.">
      <PagedTable
        result={result}
        empty={<Empty icon={Mail} title="Nothing was sent lately" />}
        onPage={onPage}
        label="Messages"
        columns={[
          { title: 'Date', cell: (row) => <Time at={row.created_at} /> },
          {
            title: 'Message',
            cell: (row) =>
              humanise(row.type).replace(/^(kyc|qr|bnpl)\b/i, (name) => name.toUpperCase()),
          },
          { title: 'By', cell: (row) => (row.channel === 'email' ? 'Mail' : 'SMS') },
          { title: 'To', cell: (row) => row.to },
          {
            title: 'Status',
            cell: ({ status, provider }) => (
              <Badge
                status={status === 'sent' && provider === 'mailbox' ? 'saved to a file' : status}
              />
            ),
            detail: ({ error }) => error,
          },
        ]}
      />
    </Card>
  );
}

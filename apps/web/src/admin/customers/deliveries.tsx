import { Mail } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAnswer } from '../../api/answers';
import { A } from '../../api/client';
import { inWords, Time } from '../../kit/formats';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { Card } from '../../kit/page';
import { Table } from '../../kit/table';
import { useShownCustomer } from './customer';

export default function Deliveries(): ReactNode {
  const {
    query: { page },
    onPage,
  } = useFilters({});
  const query = { user_id: useShownCustomer().user_id, page };
  const answer = useAnswer(
    ['deliveries', query],
    () => A.GET('/notifications', { params: { query } }),
    {
      keepsLast: true,
    },
  );

  return (
    <Card title="Mail and SMS" about="What became of each message. The contents are not kept.">
      <Paged
        answer={answer}
        empty={<Empty icon={Mail} title="Nothing was sent lately" />}
        onPage={onPage}
      >
        {(rows) => (
          <Table
            label="Messages"
            rows={rows}
            keyOf={({ id }) => id}
            columns={[
              { title: 'Date', cell: (row) => <Time at={row.created_at} /> },
              {
                title: 'Message',
                cell: (row) =>
                  inWords(row.type).replace(/^(kyc|qr|bnpl)\b/i, (name) => name.toUpperCase()),
              },
              { title: 'By', cell: (row) => (row.channel === 'email' ? 'Mail' : 'SMS') },
              { title: 'To', cell: (row) => row.to },
              {
                title: 'Status',
                cell: ({ status, provider, error }) => (
                  <>
                    <Badge
                      status={
                        status === 'sent' && provider === 'mailbox' ? 'saved to a file' : status
                      }
                    />
                    <p className="muted">{error}</p>
                  </>
                ),
              },
            ]}
          />
        )}
      </Paged>
    </Card>
  );
}

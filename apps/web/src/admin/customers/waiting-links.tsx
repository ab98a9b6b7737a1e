import { type ReactNode, useState } from 'react';
import { useAnswer } from '../../api/answers';
import { A } from '../../api/client';
import { Time } from '../../kit/formats';
import { Paged } from '../../kit/lists';
import { Card } from '../../kit/page';
import { Table } from '../../kit/table';
import { CustomerLink } from './customer-link';

const PER_PAGE = 5;

/** Shown only while a link waits. Each is settled on its customer's page. */
export function WaitingLinks(): ReactNode {
  const [page, setPage] = useState(1);
  const query = { page, per_page: PER_PAGE };
  const answer = useAnswer(
    ['waiting-links', query],
    () => A.GET('/waiting_links', { params: { query } }),
    { keepsLast: true },
  );
  if (!answer.data?.total) return null;

  return (
    <Card
      title="Waiting links"
      about="These wallets cannot pay in the shop until the customer or you confirm the link."
    >
      <Paged answer={answer} empty={null} onPage={setPage}>
        {(rows) => (
          <Table
            label="Waiting links"
            rows={rows}
            keyOf={(row) => row.user_id}
            columns={[
              {
                title: 'Wallet',
                cell: (row) => <CustomerLink userId={row.user_id} label={row.email} />,
              },
              { title: 'Id in the shop', cell: (row) => row.shop_user_id },
              { title: 'Waiting since', cell: (row) => <Time at={row.created_at} dateOnly /> },
            ]}
          />
        )}
      </Paged>
    </Card>
  );
}

import { type ReactNode, useState } from 'react';
import { useListQuery } from '../../api';
import { Time } from '../../kit/formats';
import { PagedTable } from '../../kit/lists';
import { Card } from '../../kit/page';
import { CustomerLink } from './customer-link';

const PER_PAGE = 5;

/** Links to shop accounts that await confirmation. Staff confirm each on its customer's page. */
export function WaitingLinks(): ReactNode {
  const [page, setPage] = useState(1);
  const query = { page, per_page: PER_PAGE };
  const result = useListQuery('/wp-json/wkwp-wallet/v1/waiting_links', query);
  if (!result.data?.total) return null;

  return (
    <Card
      title="Waiting links"
      about="These wallets cannot pay in the shop until the customer or you confirm the link."
    >
      <PagedTable
        result={result}
        empty={null}
        onPage={setPage}
        label="Waiting links"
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
    </Card>
  );
}

import type { ReactNode } from 'react';
import { api, csvUrl, KEEP_PREVIOUS } from '../../api';
import { PeriodFields } from '../../kit/fields';
import { Money, useFormats } from '../../kit/formats';
import { PagedTable, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card } from '../../kit/page';
import { PrintOrExport } from '../reports/reports-page';
import { Figures } from '../shell/figures';
import { WALLET_COLUMNS } from '../transactions/entry-columns';
import { useShownCustomer } from './customer';

export default function Statement(): ReactNode {
  const id = useShownCustomer().user_id;
  const { dayOf, date } = useFormats();
  const { values, bind, query, onPage } = useFilters({ from: `${dayOf().slice(0, 7)}-01`, to: '' });
  const params = { path: { user_id: id }, query: { ...query, per_page: 100 } };
  const result = api.useQuery(
    'get',
    '/wp-json/wkwp-wallet/v1/wallets/{user_id}/statement',
    { params },
    KEEP_PREVIOUS,
  );

  return (
    <Card
      title="Statement"
      about={`From ${query.from ? date(query.from) : 'the start'} to ${date(query.to ?? dayOf())}`}
      actions={
        <PrintOrExport csv={csvUrl(`/wp-json/wkwp-wallet/v1/wallets/${id}/statement`, values)} />
      }
    >
      <div className="filters">
        <PeriodFields bind={bind} />
      </div>
      {result.data && (
        <Figures
          figures={[
            { name: 'Opening balance', value: <Money amount={result.data.opening_balance} /> },
            { name: 'Closing balance', value: <Money amount={result.data.closing_balance} /> },
          ]}
        />
      )}
      <PagedTable
        result={result}
        onPage={onPage}
        empty={<Empty title="No transactions in these days" />}
        label="Transactions"
        columns={WALLET_COLUMNS}
      />
    </Card>
  );
}

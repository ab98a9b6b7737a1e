import type { ReactNode } from 'react';
import { useAnswer } from '../../api/answers';
import { A, signedUrl } from '../../api/client';
import { Money, useFormats } from '../../kit/formats';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card } from '../../kit/page';
import { PrintOrExport } from '../reports/reports-page';
import { Figures } from '../shell/figures';
import { EntryTable } from '../transactions/entry-table';
import { PeriodFields } from '../transactions/period-fields';
import { useShownCustomer } from './customer';

export default function Statement(): ReactNode {
  const id = useShownCustomer().user_id;
  const { dayOf, date } = useFormats();
  const { values, bind, query, onPage } = useFilters({ from: `${dayOf().slice(0, 7)}-01`, to: '' });
  const params = { path: { user_id: id }, query: { ...query, per_page: 100 } };
  const answer = useAnswer(
    ['statement', params],
    () => A.GET('/wallets/{user_id}/statement', { params }),
    {
      keepsLast: true,
    },
  );

  return (
    <Card
      title="Statement"
      about={`From ${query.from ? date(query.from) : 'the start'} to ${date(query.to ?? dayOf())}`}
      actions={
        <PrintOrExport
          csv={signedUrl('A', `/wallets/${id}/statement`, { ...values, format: 'csv' })}
        />
      }
    >
      <div className="filters">
        <PeriodFields bind={bind} />
      </div>
      {answer.data && (
        <Figures
          figures={[
            { name: 'Opening balance', value: <Money amount={answer.data.opening_balance} /> },
            { name: 'Closing balance', value: <Money amount={answer.data.closing_balance} /> },
          ]}
        />
      )}
      <Paged
        answer={answer}
        empty={<Empty title="No transactions in these days" />}
        onPage={onPage}
      >
        {(entries) => <EntryTable entries={entries} isOneWallet />}
      </Paged>
    </Card>
  );
}

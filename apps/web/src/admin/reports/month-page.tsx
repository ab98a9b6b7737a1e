import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, csvUrl } from '../../api';
import { SelectField } from '../../kit/fields';
import { Money, useFormats } from '../../kit/formats';
import { useFilters } from '../../kit/lists';
import { Empty, Loaded } from '../../kit/loaded';
import { Card } from '../../kit/page';
import { useStore } from '../../kit/store';
import { moneyColumn, Table } from '../../kit/table';
import { Figures } from '../shell/figures';
import { ENTRY_TYPES } from '../transactions/entry-types';
import { daysOf, isMonth, monthName, monthsUpTo } from './months';
import { PrintOrExport, ReportsPage } from './reports-page';

const MONTHS_OFFERED = 84;

export default function MonthPage(): ReactNode {
  const { name, timezone } = useStore();
  const { dayOf, money, count } = useFormats();
  const thisMonth = dayOf().slice(0, 7);
  const { values, bind } = useFilters({ month: thisMonth });
  const month = isMonth(values.month) ? values.month : thisMonth;
  const query = daysOf(month);
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/reports/period', {
    params: { query },
  });
  const months = Object.fromEntries(
    [...monthsUpTo(thisMonth, MONTHS_OFFERED), month].map((each) => [each, monthName(each)]),
  );
  const partsOf = (owed: { wallets: number; undelivered_gifts: number }): string =>
    `${money(owed.wallets)} in wallets, ${money(owed.undelivered_gifts)} in undelivered gifts`;

  return (
    <ReportsPage>
      <div className="filters report-choice">
        <SelectField label="Month" choices={months} {...bind('month')} value={month} />
      </div>
      <Card
        title={month === thisMonth ? `${monthName(month)}, so far` : monthName(month)}
        about={`What ${name} owes its customers. Days follow ${timezone.replaceAll('_', ' ')} time.`}
        actions={<PrintOrExport csv={csvUrl('/wp-json/wkwp-wallet/v1/reports/period', query)} />}
      >
        <Loaded result={result}>
          {({ opening, movements, closing }) => (
            <>
              <Figures
                figures={[
                  {
                    name: 'Opening',
                    value: <Money amount={opening.amount} />,
                    about: partsOf(opening),
                  },
                  {
                    name: 'Movements',
                    value: <Money amount={closing.amount - opening.amount} signed />,
                  },
                  {
                    name: 'Closing',
                    value: <Money amount={closing.amount} />,
                    about: partsOf(closing),
                  },
                ]}
              />
              {movements.length === 0 ? (
                <Empty title="No money moved in this month" />
              ) : (
                <Table
                  label="Movements"
                  rows={movements}

                  columns={[
                    {
                      title: 'Movement',
                      cell: ({ type }) => (
                        <Link to={`/admin/transactions?${new URLSearchParams({ ...query, type })}`}>
                          {ENTRY_TYPES[type]}
                        </Link>
                      ),
                    },
                    { title: 'Entries', cell: (row) => count(row.count), isNumber: true },
                    moneyColumn('Into wallets', 'credited'),
                    moneyColumn('Out of wallets', 'debited'),
                    moneyColumn('Undelivered gifts', 'undelivered_gifts', { signed: true }),
                    moneyColumn('Change', 'amount', { signed: true }),
                  ]}
                />
              )}
            </>
          )}
        </Loaded>
      </Card>
    </ReportsPage>
  );
}

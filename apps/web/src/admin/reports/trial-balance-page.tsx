import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, csvUrl } from '../../api';
import { TextField } from '../../kit/fields';
import { Money, useFormats } from '../../kit/formats';
import { useFilters } from '../../kit/lists';
import { Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Facts } from '../../kit/page';
import { PrintOrExport, ReportsPage } from './reports-page';

const ACCOUNTS = {
  wallets: "Customers' wallets",
  funding: 'Money paid in',
  fees: 'Fees earned',
  sales: 'Sales',
  promotions: 'Promotions and adjustments',
  payouts: 'Withdrawals paid out',
  expired_credit: 'Expired credit',
  unclaimed_gifts: 'Undelivered gifts',
  bnpl_receivable: 'Pay-later loans',
  shortfall_receivable: 'Shortfalls owed',
  written_off: 'Written off',
};

export default function TrialBalancePage(): ReactNode {
  const { bind, query } = useFilters({ at: '' });
  const { at } = query;
  const { date, dayOf } = useFormats();
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/reports/trial_balance', {
    params: { query: { at } },
  });

  return (
    <ReportsPage>
      <div className="filters report-choice">
        <TextField label="At the end of" type="date" max="9999-12-31" {...bind('at')} />
      </div>
      <Card
        title={`Trial balance on ${date(at ?? dayOf())}`}
        about="An account that money came out of is negative."
        actions={
          <PrintOrExport csv={csvUrl('/wp-json/wkwp-wallet/v1/reports/trial_balance', { at })} />
        }
      >
        <Loaded result={result}>
          {({ accounts, total }) => (
            <>
              <Facts
                facts={Object.fromEntries(
                  accounts.map(({ account, balance }) => [
                    ACCOUNTS[account],
                    <Money key={account} amount={balance} />,
                  ]),
                )}
              />
              {total === 0 ? (
                <Notice tone="good">The book balances: its accounts add up to zero.</Notice>
              ) : (
                <Notice tone="bad">
                  The accounts add up to <Money amount={total} />, not to zero.{' '}
                  <Link to="/admin/ledger">Verify the ledger</Link>.
                </Notice>
              )}
            </>
          )}
        </Loaded>
      </Card>
    </ReportsPage>
  );
}

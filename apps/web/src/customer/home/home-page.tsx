import { CirclePlus, FileText, Gift, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../../api';
import { LinkButton } from '../../kit/buttons';
import { Paged } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import { useMe } from '../../session/me';
import { WALLET } from '../../session/paths';
import { Entries } from '../history/entries';
import { isOffered } from '../shell/features';
import { AccountWarnings, BalanceCard } from './balance-card';
import './home.css';
import { WaitingRequests } from './waiting-requests';

function ActionBar(): ReactNode {
  return (
    <nav className="action-bar" aria-label="Actions">
      <Link to={`${WALLET}/add-funds`}>
        <CirclePlus aria-hidden /> Add Funds
      </Link>
      {isOffered(useMe(), 'gifts') && (
        <Link to={`${WALLET}/gifts`}>
          <Gift aria-hidden /> Gift
        </Link>
      )}
      <Link to={`${WALLET}/send`}>
        <Send aria-hidden /> Transfer
      </Link>
      <Link to={`${WALLET}/statement`}>
        <FileText aria-hidden /> Statement
      </Link>
    </nav>
  );
}

function RecentActivity(): ReactNode {
  const recent = api.useQuery('get', '/wp-json/wkwc_wallet/v1/transactions', {
    params: { query: { per_page: 6 } },
  });
  const seeAll = (
    <LinkButton tone="quiet" size="small" to={`${WALLET}/history`}>
      See all
    </LinkButton>
  );
  return (
    <Card title="Recent activity" actions={seeAll}>
      <Paged
        result={recent}
        empty={<Empty title="Nothing here yet">Money that comes in or goes out shows here.</Empty>}
      >
        {(entries) => <Entries entries={entries} isDated />}
      </Paged>
    </Card>
  );
}

export function HomePage(): ReactNode {
  const me = useMe();
  return (
    <Page title={me.first_name ? `Hello, ${me.first_name}` : 'My wallet'}>
      <BalanceCard />
      <ActionBar />
      <AccountWarnings />
      {isOffered(me, 'money_requests') && <WaitingRequests />}
      <RecentActivity />
    </Page>
  );
}

import { HandCoins } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../../api';
import { LinkButton } from '../../kit/buttons';
import { Money } from '../../kit/formats';
import { PagedList } from '../../kit/lists';
import { Card } from '../../kit/page';
import { WALLET } from '../../session/paths';

/** Takes no room while it loads, or when nobody is waiting. */
export function WaitingRequests(): ReactNode {
  const waiting = api.useQuery('get', '/wp-json/walletpro/v1/money-requests', {
    params: { query: { direction: 'received', status: 'pending', per_page: 3 } },
  });
  if (waiting.isPending || waiting.data?.total === 0) return null;

  const seeAll = (
    <LinkButton tone="quiet" size="small" to={`${WALLET}/requests`}>
      All requests
    </LinkButton>
  );
  return (
    <Card title="Waiting for you" actions={seeAll}>
      <PagedList className="activity" result={waiting} empty={null}>
        {({ id, requester_name, requester_email, message, amount }) => (
          <Link to={`${WALLET}/requests/${id}`}>
            <HandCoins aria-hidden />
            <span className="what">
              <span>{requester_name ?? requester_email ?? 'Somebody'} asks for money</span>
              <span className="muted">{message}</span>
            </span>
            <Money amount={amount} />
          </Link>
        )}
      </PagedList>
    </Card>
  );
}

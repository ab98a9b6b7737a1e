import { ArrowDownLeft, ArrowUpRight, HandCoins, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useListQuery } from '../../api';
import { LinkButton } from '../../kit/buttons';
import { Money, Time } from '../../kit/formats';
import { PagedList } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { useMe } from '../../session/me';
import '../send/rows.css';
import { FeatureGate } from '../shell/feature-gate';
import { type MoneyRequest, REQUESTS, STATES } from './wording';

const DIRECTIONS = {
  received: { title: 'Received', icon: ArrowUpRight, nothing: 'Nobody has asked you for money' },
  sent: { title: 'Sent', icon: ArrowDownLeft, nothing: 'You have not asked anybody for money' },
};

function RequestList({ direction }: { direction: keyof typeof DIRECTIONS }): ReactNode {
  const [page, setPage] = useState(1);
  const query = { direction, page, per_page: 10 };
  const result = useListQuery('/wp-json/walletpro/v1/money-requests', query);
  const { title, icon: Icon, nothing } = DIRECTIONS[direction];
  const empty = <Empty icon={HandCoins} title={nothing} />;
  const otherOf = (request: MoneyRequest): string | null =>
    direction === 'sent'
      ? request.recipient_email_masked
      : (request.requester_name ?? request.requester_email);
  return (
    <Card title={title}>
      <PagedList className="money-rows" result={result} onPage={setPage} empty={empty}>
        {(request) => (
          <Link to={`${REQUESTS}/${request.id}`}>
            <Icon aria-hidden />
            <div>
              <strong>{otherOf(request) ?? 'A former customer'}</strong>
              <p className="muted">
                <Time at={request.created_at} dateOnly />
                {request.message && ` · ${request.message}`}
              </p>
            </div>
            <span className="trailing">
              <Money amount={request.amount} />
              <Badge status={STATES[request.status].badge} tone={STATES[request.status].tone} />
            </span>
          </Link>
        )}
      </PagedList>
    </Card>
  );
}

export default function RequestsPage(): ReactNode {
  const ask = useMe().features.money_requests.open && (
    <LinkButton tone="primary" to={`${REQUESTS}/new`}>
      <Plus aria-hidden /> New request
    </LinkButton>
  );
  return (
    <Page title="Requests" actions={ask}>
      <FeatureGate feature="money_requests">
        <RequestList direction="received" />
        <RequestList direction="sent" />
      </FeatureGate>
    </Page>
  );
}

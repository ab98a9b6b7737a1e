import { ArrowDownLeft, ArrowUpRight, HandCoins, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useListQuery } from '../../api';
import { LinkButton } from '../../kit/buttons';
import { Money, Time } from '../../kit/formats';
import { Paged } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { useMe } from '../../session/me';
import '../send/rows.css';
import { FeatureGate } from '../shell/feature-gate';
import { type MoneyRequest, REQUESTS, STATES } from './wording';

const DIRECTIONS = {
  received: { title: 'Received', icon: ArrowUpRight, empty: 'Nobody has asked you for money' },
  sent: { title: 'Sent', icon: ArrowDownLeft, empty: 'You have not asked anybody for money' },
};

type Direction = keyof typeof DIRECTIONS;

function RequestRow({
  request,
  direction,
}: {
  request: MoneyRequest;
  direction: Direction;
}): ReactNode {
  const { icon: Icon } = DIRECTIONS[direction];
  const { badge, tone } = STATES[request.status];
  const other =
    direction === 'sent'
      ? request.recipient_email_masked
      : (request.requester_name ?? request.requester_email);
  return (
    <Link to={`${REQUESTS}/${request.id}`}>
      <Icon aria-hidden />
      <div>
        <strong>{other ?? 'A former customer'}</strong>
        <p className="muted">
          <Time at={request.created_at} dateOnly />
          {request.message && ` · ${request.message}`}
        </p>
      </div>
      <span className="trailing">
        <Money amount={request.amount} />
        <Badge status={badge} tone={tone} />
      </span>
    </Link>
  );
}

function RequestList({ direction }: { direction: Direction }): ReactNode {
  const [page, setPage] = useState(1);
  const query = { direction, page, per_page: 10 };
  const result = useListQuery('/wp-json/walletpro/v1/money-requests', query);
  const { title, empty } = DIRECTIONS[direction];
  return (
    <Card title={title}>
      <Paged result={result} onPage={setPage} empty={<Empty icon={HandCoins} title={empty} />}>
        {(requests) => (
          <ul className="money-rows">
            {requests.map((request) => (
              <li key={request.id}>
                <RequestRow request={request} direction={direction} />
              </li>
            ))}
          </ul>
        )}
      </Paged>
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

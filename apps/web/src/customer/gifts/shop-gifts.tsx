import { Gift } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { type Resource, useListQuery } from '../../api';
import { Money, Time } from '../../kit/formats';
import { PagedList } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Badge, type Tone } from '../../kit/notices';
import { Card } from '../../kit/page';
import { WALLET } from '../../session/paths';
import { Offers, useOffers } from '../add-funds/offers';
import '../send/rows.css';

type OwnGift = Resource<'OwnGift'>;

const STATES: Record<OwnGift['status'], { status: string; tone: Tone }> = {
  scheduled: { status: 'Scheduled', tone: 'warning' },
  held: { status: 'Not claimed yet', tone: 'warning' },
  delivered: { status: 'Delivered', tone: 'good' },
  voided: { status: 'Cancelled', tone: 'neutral' },
  reversed: { status: 'Refunded', tone: 'neutral' },
};

function GiftRow({ gift }: { gift: OwnGift }): ReactNode {
  const isScheduled = gift.status === 'scheduled';
  return (
    <div>
      <Gift aria-hidden />
      <div>
        <strong>
          {gift.direction === 'bought'
            ? `To ${gift.recipient_email ?? 'somebody'}`
            : `From ${gift.sender_name ?? 'somebody'}`}
        </strong>
        {gift.message && <p className="muted">“{gift.message}”</p>}
        <p className="muted">
          {isScheduled && 'Arrives on '}
          <Time
            at={isScheduled ? gift.delivery_date : (gift.delivered_at ?? gift.created_at)}
            dateOnly
          />
          {gift.order_id !== null && ` · Order #${gift.order_id}`}
        </p>
      </div>
      <span className="trailing">
        <Money amount={gift.amount} />
        <Badge {...STATES[gift.status]} />
      </span>
    </div>
  );
}

export function GiftsToBuy(): ReactNode {
  const offers = useOffers('gift').data?.items ?? [];
  if (offers.length === 0) return null;
  return (
    <Card title="Buy a gift" about="For anybody with an email address, on the day that you choose.">
      <Offers offers={offers} icon={Gift} about="Buy in the shop" />
    </Card>
  );
}

export function GiftsFromShop(): ReactNode {
  const [page, setPage] = useState(1);
  const result = useListQuery('/wp-json/wkwc_wallet/v1/gifts', { page });
  const about = (
    <>
      Gifts from one wallet to another are in your <Link to={`${WALLET}/history`}>history</Link>.
    </>
  );
  return (
    <Card title="Bought and received" about={about}>
      <PagedList
        className="money-rows"
        result={result}
        onPage={setPage}
        empty={<Empty icon={Gift} title="No gifts from the shop yet" />}
      >
        {(gift) => <GiftRow gift={gift} />}
      </PagedList>
    </Card>
  );
}

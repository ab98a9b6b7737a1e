import { Plus, Store } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from '../../kit/buttons';
import { Paged } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import { useStore } from '../../kit/store';
import { WALLET } from '../../session/paths';
import { Available } from '../send/payment/price';
import { Offers, useOffers } from './offers';

export default function AddFundsPage(): ReactNode {
  const empty = (
    <Empty icon={Store} title="No top-ups just yet">
      <p>
        {useStore().name} does not sell wallet credit at the moment. Refunds and gifts still arrive
        in your wallet.
      </p>
      <LinkButton to={`${WALLET}/gifts`}>Redeem a gift code</LinkButton>
    </Empty>
  );
  return (
    <Page title="Add funds" about={<Available />}>
      <Card>
        <Paged result={useOffers('topup')} empty={empty}>
          {(offers) => (
            <>
              <Offers offers={offers} icon={Plus} about="Top up in the shop" />
              <p className="muted">The money is in your wallet as soon as your order is paid.</p>
            </>
          )}
        </Paged>
      </Card>
    </Page>
  );
}

import { ArrowUpRight, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, type QueryResult, type ResponseOf } from '../../api';
import { type Formats, useFormats } from '../../kit/formats';
import type { PageOf } from '../../kit/lists';
import '../send/rows.css';

type Offer = ResponseOf<'list_offers'>['items'][number];

export function useOffers(kind: 'gift' | 'topup'): QueryResult<PageOf<Offer>> {
  return api.useQuery('get', '/wp-json/wkwc_wallet/v1/products', {
    params: { query: { kind, per_page: 100 } },
  });
}

function rangeOf({ min_amount: least, max_amount: most }: Offer, money: Formats['money']): string {
  if (least === null) return most === null ? 'Any amount' : `Up to ${money(most)}`;
  if (most === null) return `${money(least)} or more`;
  return least === most ? money(least) : `${money(least)} to ${money(most)}`;
}

/** Links to the shop's products. */
export function Offers({
  offers,
  icon: Icon,
  about,
}: {
  offers: readonly Offer[];
  icon: LucideIcon;
  about: string;
}): ReactNode {
  const { money } = useFormats();
  return (
    <ul className="money-rows">
      {offers.map((offer) => (
        <li key={offer.product_id}>
          <a href={offer.url ?? undefined}>
            <Icon aria-hidden />
            <div>
              <strong>{rangeOf(offer, money)}</strong>
              <p className="muted">{about}</p>
            </div>
            <ArrowUpRight aria-hidden />
          </a>
        </li>
      ))}
    </ul>
  );
}

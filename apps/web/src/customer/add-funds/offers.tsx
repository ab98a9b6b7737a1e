import { ArrowUpRight, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Answer, useAnswer } from '../../api/answers';
import { C } from '../../api/client';
import { type Formats, useFormats } from '../../kit/formats';
import type { PageOf } from '../../kit/lists';
import '../send/rows.css';

interface Offer {
  readonly product_id: number;
  readonly min_amount: number | null;
  readonly max_amount: number | null;
  readonly url: string | null;
}

export function useOffers(kind: 'gift' | 'topup'): Answer<PageOf<Offer>> {
  return useAnswer(['offers', kind], () =>
    C.GET('/products', { params: { query: { kind, per_page: 100 } } }),
  );
}

function bandOf({ min_amount: least, max_amount: most }: Offer, money: Formats['money']): string {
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
              <strong>{bandOf(offer, money)}</strong>
              <p className="muted">{about}</p>
            </div>
            <ArrowUpRight aria-hidden />
          </a>
        </li>
      ))}
    </ul>
  );
}

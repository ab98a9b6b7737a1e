import {
  ArrowDownLeft,
  ArrowUpRight,
  CalendarClock,
  CirclePlus,
  Gift,
  Hourglass,
  Landmark,
  type LucideIcon,
  QrCode,
  Receipt,
  ShoppingBag,
  Undo2,
} from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { useOpenDialog } from '../../kit/dialog-host';
import { Money, useFormats } from '../../kit/formats';
import './history.css';
import { type Entry, inOneLine, noteOf, orderOf, partyOf } from './wording';

const EntryDetails = lazy(() => import('./entry-details'));

const ICONS: Partial<Record<Entry['type'], LucideIcon>> = {
  gift: Gift,
  topup: CirclePlus,
  purchase: ShoppingBag,
  refund: Undo2,
  withdrawal: Landmark,
  qr_pay: QrCode,
  transfer_fee: Receipt,
  bnpl: CalendarClock,
  bnpl_repay: CalendarClock,
  expiry: Hourglass,
};

/** A line for each entry, which opens its details. */
export function Entries({
  entries,
  isDated,
}: {
  entries: readonly Entry[];
  isDated?: boolean;
}): ReactNode {
  const { date } = useFormats();
  const open = useOpenDialog();
  const show = (entry: Entry): void =>
    open(
      <Suspense>
        <EntryDetails entry={entry} />
      </Suspense>,
    );
  return (
    <ul className="activity">
      {entries.map((entry) => {
        const Icon = ICONS[entry.type] ?? (entry.amount < 0 ? ArrowUpRight : ArrowDownLeft);
        return (
          <li key={entry.id}>
            <button type="button" aria-haspopup="dialog" onClick={() => show(entry)}>
              <Icon aria-hidden className={entry.amount > 0 ? 'incoming' : undefined} />
              <span className="what">
                <span>{entry.label}</span>
                <span className="muted">
                  {inOneLine(partyOf(entry), noteOf(entry) ?? orderOf(entry))}
                </span>
              </span>
              <span className="how-much">
                <Money amount={entry.amount} signed />
                {isDated && <span className="muted">{date(entry.created_at)}</span>}
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}

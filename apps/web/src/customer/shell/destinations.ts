import {
  CalendarClock,
  CirclePlus,
  FileText,
  Gift,
  HandCoins,
  History,
  House,
  Landmark,
  LayoutDashboard,
  type LucideIcon,
  QrCode,
  Send,
  Settings,
  ShieldCheck,
  Undo2,
} from 'lucide-react';
import { isStaff, type Me } from '../../session/me';
import { WALLET } from '../../session/paths';
import { type Feature, isOffered } from './features';

export interface Destination {
  readonly to: string;
  readonly label: string;
  readonly icon: LucideIcon;
  /** On a phone it is in the bottom bar, and the rest are under More. */
  readonly isInBar?: boolean;
  readonly isShown?: (me: Me) => boolean;
}

const offers = (feature: Feature) => (me: Me) => isOffered(me, feature);

const DESTINATIONS: readonly Destination[] = [
  { to: WALLET, label: 'Home', icon: House, isInBar: true },
  { to: `${WALLET}/send`, label: 'Send', icon: Send, isInBar: true },
  {
    to: `${WALLET}/requests`,
    label: 'Requests',
    icon: HandCoins,
    isInBar: true,
    isShown: offers('money_requests'),
  },
  { to: `${WALLET}/history`, label: 'History', icon: History, isInBar: true },
  { to: `${WALLET}/add-funds`, label: 'Add funds', icon: CirclePlus },
  { to: `${WALLET}/gifts`, label: 'Gifts', icon: Gift, isShown: offers('gifts') },
  { to: `${WALLET}/qr`, label: 'QR pay', icon: QrCode, isShown: offers('qr_pay') },
  {
    to: `${WALLET}/withdrawals`,
    label: 'Withdrawals',
    icon: Landmark,
    isShown: offers('withdrawals'),
  },
  { to: `${WALLET}/refunds`, label: 'Refunds', icon: Undo2, isShown: offers('refund_requests') },
  { to: `${WALLET}/pay-later`, label: 'Pay later', icon: CalendarClock, isShown: offers('bnpl') },
  { to: `${WALLET}/statement`, label: 'Statement', icon: FileText },
  {
    to: `${WALLET}/identity`,
    label: 'Identity',
    icon: ShieldCheck,
    isShown: (me) => me.kyc_asked || me.kyc_status !== 'not_submitted',
  },
  { to: `${WALLET}/settings`, label: 'Settings', icon: Settings },
  { to: '/admin', label: 'Admin console', icon: LayoutDashboard, isShown: isStaff },
];

export const destinationsOf = (me: Me): Destination[] =>
  DESTINATIONS.filter(({ isShown }) => isShown?.(me) ?? true);

import {
  ArrowLeftRight,
  Banknote,
  BookCheck,
  CalendarClock,
  CreditCard,
  FileChartColumn,
  Gift,
  HandCoins,
  HeartPulse,
  IdCard,
  KeyRound,
  LayoutDashboard,
  LayoutTemplate,
  type LucideIcon,
  Mail,
  Package,
  ReceiptText,
  ScrollText,
  Settings,
  ShoppingBag,
  Store,
  Undo2,
  Upload,
  Users,
  Webhook,
} from 'lucide-react';
import type { Queue } from './queues';

export interface Section {
  /** Relative to /admin. */
  readonly path: string;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly queue?: Queue;
  readonly isForAdministrators?: true;
}

export const GROUPS: Readonly<Record<string, readonly Section[]>> = {
  Overview: [
    { path: '', label: 'Dashboard', icon: LayoutDashboard },
    { path: 'customers', label: 'Customers', icon: Users },
    { path: 'reports', label: 'Reports', icon: FileChartColumn },
  ],
  Money: [
    { path: 'transactions', label: 'Transactions', icon: ReceiptText },
    { path: 'transfers', label: 'Transfers', icon: ArrowLeftRight },
    { path: 'requests', label: 'Money requests', icon: HandCoins },
    { path: 'gifts', label: 'Gifts', icon: Gift },
  ],
  'To review': [
    { path: 'kyc', label: 'Identity checks', icon: IdCard, queue: 'kyc' },
    { path: 'withdrawals', label: 'Withdrawals', icon: Banknote, queue: 'withdrawals' },
    { path: 'refunds', label: 'Refund requests', icon: Undo2, queue: 'refunds' },
  ],
  Shop: [
    { path: 'orders', label: 'Orders', icon: ShoppingBag, queue: 'orders' },
    { path: 'products', label: 'Products', icon: Package },
    { path: 'charges', label: 'Charges', icon: CreditCard },
    { path: 'debts', label: 'Pay later', icon: CalendarClock },
  ],
  Records: [
    { path: 'messages', label: 'Mail and SMS', icon: Mail },
    { path: 'audit', label: 'Audit log', icon: ScrollText },
    { path: 'ledger', label: 'Ledger', icon: BookCheck },
    { path: 'import', label: 'Import', icon: Upload },
  ],
  'Set-up': [
    { path: 'settings', label: 'Settings', icon: Settings, isForAdministrators: true },
    { path: 'woocommerce', label: 'WooCommerce', icon: Store, isForAdministrators: true },
    { path: 'templates', label: 'Templates', icon: LayoutTemplate, isForAdministrators: true },
    { path: 'api-keys', label: 'API keys', icon: KeyRound, isForAdministrators: true },
    { path: 'webhooks', label: 'Webhooks', icon: Webhook, isForAdministrators: true },
    { path: 'health', label: 'Health', icon: HeartPulse, isForAdministrators: true },
  ],
};

export const sectionAt = (pathname: string): Section | undefined =>
  Object.values(GROUPS)
    .flat()
    .find(({ path }) => path === (pathname.split('/')[2] ?? ''));

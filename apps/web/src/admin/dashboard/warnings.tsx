import type { ReactNode } from 'react';
import { api } from '../../api';
import { useFormats } from '../../kit/formats';
import { Notice } from '../../kit/notices';
import { isAdministrator, useMe } from '../../session/me';
import { useShopStatus } from '../shell/queues';
import { sectionAt } from '../shell/sections';
import { useMailStatus } from './mail-status';

const QUIET_MS = 3 * 24 * 60 * 60 * 1000;

const pluralise = (count: number, one: string, many: string): string =>
  `${count.toLocaleString()} ${count === 1 ? one : many}`;

function Warning({
  to,
  remedy,
  children,
}: {
  to: string;
  remedy: string;
  children: ReactNode;
}): ReactNode {
  const mayGo = isAdministrator(useMe()) || !sectionAt(to)?.isForAdministrators;
  return (
    <Notice tone="warning" action={mayGo && { label: remedy, to }}>
      {children}
    </Notice>
  );
}

function useWebhookCount(status: 'failing' | 'disabled'): number {
  const { data } = api.useQuery(
    'get',
    '/wp-json/wkwp-wallet/v1/webhooks',
    { params: { query: { status, per_page: 100 } } },
    { enabled: isAdministrator(useMe()) },
  );
  // A webhook that staff switched off has no `disabled_reason`, and needs no warning.
  return data?.items.filter((hook) => status === 'failing' || hook.disabled_reason).length ?? 0;
}

/** Failures of mail, webhooks and the shop, which staff would otherwise not notice. */
export function Warnings(): ReactNode {
  const { date } = useFormats();
  const mail = useMailStatus().data;
  const { data: shop, dataUpdatedAt: now } = useShopStatus();
  const brokenWebhooks = useWebhookCount('failing') + useWebhookCount('disabled');

  return (
    <div className="dashboard-warnings">
      {mail?.mail_provider === 'none' && (
        <Warning to="/admin/settings/mail" remedy="Set up mail">
          Mail waits until you set up a provider, so customers get no codes or receipts.
          {mail.pending > 0 && ` ${pluralise(mail.pending, 'message is', 'messages are')} waiting.`}
        </Warning>
      )}
      {mail?.mail_provider === 'mailbox' && (
        <Warning to="/admin/settings/mail" remedy="Set up mail">
          Mail is saved to files and not sent, so customers get no codes or receipts.
        </Warning>
      )}
      {!!mail?.failures && (
        <Warning to="/admin/messages" remedy="See messages">
          {pluralise(mail.failures, 'message', 'messages')} could not be delivered in the last day.
        </Warning>
      )}
      {brokenWebhooks > 0 && (
        <Warning to="/admin/webhooks" remedy="See webhooks">
          {pluralise(brokenWebhooks, 'webhook is', 'webhooks are')} not getting through.
        </Warning>
      )}
      {shop?.last_order_at && now - Date.parse(shop.last_order_at) > QUIET_MS && (
        <Warning to="/admin/woocommerce" remedy="Check the shop">
          No order has arrived from the shop since {date(shop.last_order_at)}.
        </Warning>
      )}
      {shop?.fetch_error && (
        <Warning to="/admin/woocommerce" remedy="Check the shop">
          Missed orders and customers could not be fetched. {shop.fetch_error}
        </Warning>
      )}
      {!!shop?.disabled_webhooks.length && (
        <Warning to="/admin/woocommerce" remedy="Check the shop">
          {pluralise(shop.disabled_webhooks.length, 'webhook is', 'webhooks are')} switched off in
          the shop.
        </Warning>
      )}
      {!!shop?.flagged_orders && (
        <Warning to="/admin/orders?status=flagged" remedy="Review orders">
          {pluralise(shop.flagged_orders, 'order needs', 'orders need')} a decision from you.
        </Warning>
      )}
    </div>
  );
}

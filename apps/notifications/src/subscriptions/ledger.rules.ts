import {
  type EntryType,
  type LedgerEvent,
  type Posted,
  type Published,
  transferId,
  transferIn,
  transferOnWire,
  type TransferView,
  type User,
  type UserId,
  type WebhookBody,
  type WebhookEvent,
} from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import type { NewMail } from '../deliveries/delivery.rules';
import type { WebhookMessage } from '../webhooks/webhook.rules';

type Users = ReadonlyMap<UserId, User>;

type Message<Event extends WebhookEvent> = WebhookMessage & {
  readonly event: Event;
  readonly body: WebhookBody<Event>;
};

interface PostedTransfer extends TransferView {
  readonly event: Posted;
  readonly correlationId?: string;
}

/** Gifts and money requests have mails of their own, and gifts have their own webhooks too. */
const WITH_RECEIPTS: readonly EntryType[] = ['transfer', 'qr_pay'];
const WITH_WEBHOOK: readonly EntryType[] = [...WITH_RECEIPTS, 'transfer_request'];

const isAnnounced = (event: LedgerEvent): event is Posted =>
  event.type === 'Posted' && !event.quiet;

const transferOf =
  (types: readonly EntryType[]) =>
  ({ event, correlationId }: Published<LedgerEvent>): PostedTransfer | undefined => {
    if (!isAnnounced(event)) return undefined;
    const transfer = transferIn(event);
    return transfer && types.includes(transfer.type)
      ? { ...transfer, event, correlationId }
      : undefined;
  };

export const transferWithReceipts = transferOf(WITH_RECEIPTS);
export const transferWithWebhook = transferOf(WITH_WEBHOOK);

/** The other party must not learn the address, nor the username, which may be an address. */
const nameOf = (user: User | undefined): string => user?.firstName || 'another customer';

export function receiptsFor(
  transfer: PostedTransfer,
  note: string | null,
  users: Users,
): NewMail[] {
  const { senderId, recipientId, amount, fee, event, correlationId } = transfer;
  const [sender, recipient] = [users.get(senderId), users.get(recipientId)];
  const received = event.entries.findLast((entry) => entry.userId === recipientId);
  const shared = { transferId: transferId(transfer.number), amount, note };
  const about = [senderId, recipientId];
  const mails: NewMail[] = [];
  if (sender) {
    const facts = {
      ...shared,
      recipient: nameOf(recipient),
      fee: fee === '0' ? null : fee,
      balance: transfer.senderBalanceAfter,
    };
    mails.push({ template: 'transfer_sent', to: sender, facts, about, correlationId });
  }
  if (recipient && received) {
    const facts = { ...shared, sender: nameOf(sender), balance: received.balanceAfter };
    mails.push({ template: 'transfer_received', to: recipient, facts, about, correlationId });
  }
  return mails;
}

export const transferCompleted = (
  transfer: TransferView,
  users: Users,
  currency: Currency,
): Message<'transfer.completed'> => ({
  event: 'transfer.completed',
  at: transfer.createdAt,
  userIds: [transfer.senderId, transfer.recipientId],
  body: {
    ...transferOnWire(transfer, currency),
    sender_email: users.get(transfer.senderId)?.email ?? null,
    recipient_email: users.get(transfer.recipientId)?.email ?? null,
  },
});

export function balanceChanges(
  event: LedgerEvent,
  currency: Currency,
): Message<'wallet.balance_changed'>[] {
  if (!isAnnounced(event)) return [];
  return event.entries.map((entry) => ({
    event: 'wallet.balance_changed',
    at: event.at,
    userIds: [entry.userId],
    body: {
      transaction_id: entry.id,
      user_id: entry.userId,
      type: entry.type,
      amount: currency.format(entry.amount),
      balance_after: currency.format(entry.balanceAfter),
      currency: currency.code,
      reference: event.reference ?? null,
      order_id: event.orderId ?? null,
      created_at: event.at,
    },
  }));
}

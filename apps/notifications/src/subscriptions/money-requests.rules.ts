import {
  ERASED_TEXT,
  isErasedAddress,
  moneyRequestOnWire,
  type MoneyRequestsEvent as Event,
  type RuleContext,
  transferId,
} from '@wallet/contracts';
import type { MailFacts } from '../mail/templates';
import {
  type Addressee,
  mail,
  type Notification,
  type NotificationRules,
  webhook,
} from './notification';

type RequestFacts = MailFacts['walletpro_money_request_received'];

const requesterOf = ({ request }: Event): Addressee => ({ userId: request.requesterId });
const recipientOf = ({ request }: Event): Addressee =>
  request.recipientId === null
    ? { email: request.recipientEmail }
    : { userId: request.recipientId };

const factsOf = ({ request, requester, link }: Event): RequestFacts => ({
  requestId: String(request.id),
  requester: requester || 'another customer',
  recipient: isErasedAddress(request.recipientEmail) ? ERASED_TEXT : request.recipientEmail,
  amount: request.amount,
  note: request.message,
  link,
});

const plainMail = (
  kind: 'received' | 'declined' | 'expired',
  to: Addressee,
  event: Event,
): Notification =>
  mail(`walletpro_money_request_${kind}`, to, factsOf(event), { about: event.about });

const requestWebhook = (
  { type, request }: Exclude<Event, { type: 'money_request.delivered' }>,
  { currency }: RuleContext,
): Notification => webhook(type, moneyRequestOnWire(request, currency), request.requesterId);

export const moneyRequestRules: NotificationRules = {
  'money_request.created': (event, context) => [
    requestWebhook(event, context),
    ...(event.isMailed ? [plainMail('received', recipientOf(event), event)] : []),
  ],
  'money_request.delivered': (event) => [plainMail('received', recipientOf(event), event)],
  'money_request.accepted': (event, context) => {
    const { about, transfer } = event;
    const facts = { ...factsOf(event), transferId: transferId(transfer.number) };
    const fee = transfer.fee === '0' ? null : transfer.fee;
    const receipt = {
      ...facts,
      recipient: facts.requester,
      fee,
      balance: transfer.senderBalanceAfter,
    };
    return [
      requestWebhook(event, context),
      mail('walletpro_money_request_accepted', requesterOf(event), facts, { about }),
      mail('transfer_sent', recipientOf(event), receipt, { about }),
      ...(event.notifyMerchant
        ? [mail('walletpro_money_request_admin_accepted', 'store', facts, { about })]
        : []),
    ];
  },
  'money_request.declined': (event, context) => [
    requestWebhook(event, context),
    plainMail('declined', requesterOf(event), event),
  ],
  'money_request.cancelled': (event, context) => {
    const byStore = event.actor.userId !== event.request.requesterId;
    const common = factsOf(event);
    const facts = { ...common, by: byStore ? 'the store' : common.requester };
    // A recipient who never heard of the request does not hear of its end.
    const mails = [event.isMailed && recipientOf(event), byStore && requesterOf(event)]
      .filter((to) => to !== false)
      .map((to) => mail('walletpro_money_request_cancelled', to, facts, { about: event.about }));
    return [requestWebhook(event, context), ...mails];
  },
  'money_request.expired': (event, context) => [
    requestWebhook(event, context),
    plainMail('expired', requesterOf(event), event),
  ],
};

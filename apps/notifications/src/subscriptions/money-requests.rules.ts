import {
  ERASED_TEXT,
  isErasedAddress,
  type MailRequested,
  moneyRequestOnWire,
  type MoneyRequestsEvent as Event,
  type RuleContext,
  transferId,
} from '@wallet/contracts';
import type { MailFacts } from '../mail/templates';
import { mail, type Notification, type NotificationRules, webhook } from './notification';

type Addressee = MailRequested['to'];

const requesterOf = ({ request }: Event): Addressee => ({ userId: request.requesterId });
const recipientOf = ({ request }: Event): Addressee =>
  request.recipientId === null
    ? { email: request.recipientEmail }
    : { userId: request.recipientId };

const factsOf = ({
  request,
  requester,
  link,
}: Event): MailFacts['walletpro_money_request_received'] => ({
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
  mail({
    template: `walletpro_money_request_${kind}`,
    to,
    about: event.about,
    facts: factsOf(event),
  });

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
      mail({ template: 'walletpro_money_request_accepted', to: requesterOf(event), about, facts }),
      mail({ template: 'transfer_sent', to: recipientOf(event), about, facts: receipt }),
      ...(event.notifyMerchant
        ? [mail({ template: 'walletpro_money_request_admin_accepted', to: 'store', about, facts })]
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
      .map((to) =>
        mail({ template: 'walletpro_money_request_cancelled', to, about: event.about, facts }),
      );
    return [requestWebhook(event, context), ...mails];
  },
  'money_request.expired': (event, context) => [
    requestWebhook(event, context),
    plainMail('expired', requesterOf(event), event),
  ],
};

import type { Resource } from '../../api';
import type { Tone } from '../../kit/notices';
import { WALLET } from '../../session/paths';
import { payeeLabel } from '../send/payment/fields';

export type MoneyRequest = Resource<'MoneyRequest'>;

export const REQUESTS = `${WALLET}/requests`;
export const BACK = { to: REQUESTS, label: 'Requests' };

interface State {
  readonly badge: string;
  readonly tone: Tone;
  readonly toPayer: string;
  /** When it differs. */
  readonly toRequester?: string;
}

export const STATES: Record<MoneyRequest['status'], State> = {
  pending: {
    badge: 'Waiting',
    tone: 'warning',
    toPayer: 'Nothing leaves your wallet until you pay.',
    toRequester: 'Waiting for an answer. We will email you when there is one.',
  },
  accepted: {
    badge: 'Paid',
    tone: 'good',
    toPayer: 'You have paid this request.',
    toRequester: 'This request has been paid into your wallet.',
  },
  declined: {
    badge: 'Declined',
    tone: 'neutral',
    toPayer: 'You have declined this request.',
    toRequester: 'This request has been declined.',
  },
  cancelled: { badge: 'Cancelled', tone: 'neutral', toPayer: 'This request has been cancelled.' },
  expired: {
    badge: 'Expired',
    tone: 'neutral',
    toPayer: 'This request has expired without being paid.',
  },
  failed: {
    badge: 'Failed',
    tone: 'bad',
    toPayer: 'The person who asked cannot receive this money. Nothing has left your wallet.',
    toRequester: 'Your wallet could not receive this money. Contact the store for help.',
  },
};

export const requesterOf = (request: MoneyRequest): string =>
  payeeLabel(request.requester_name, request.requester_email);

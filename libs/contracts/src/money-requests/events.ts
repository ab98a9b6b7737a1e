import type { Actor, ServiceEvent, UserId } from '../common';
import type { TransferView } from '../ledger/ledger';
import type { MoneyRequest } from './money-requests';

export type MoneyRequestChange =
  | { readonly type: 'money_request.created' }
  /** The recipient of a held request can now be mailed. */
  | { readonly type: 'money_request.delivered' }
  | ServiceEvent<'money_request.accepted', { transfer: TransferView; notifyMerchant: boolean }>
  | { readonly type: 'money_request.declined' }
  | { readonly type: 'money_request.cancelled' }
  | { readonly type: 'money_request.expired' };

export type MoneyRequestsEvent = MoneyRequestChange & {
  readonly actor: Actor;
  readonly request: MoneyRequest;
  /** A first name. */
  readonly requester: string | null;
  /** Whether the recipient is told of the request. */
  readonly isMailed: boolean;
  /** The request's page in the wallet. */
  readonly link: string;
  /** The parties' ids, until an erasure removes one together with the personal text. */
  readonly about: readonly (UserId | null)[];
};

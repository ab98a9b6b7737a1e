import { Type } from '@sinclair/typebox';
import {
  type Actor,
  MONEY_REQUEST_STATUSES,
  type MoneyRequest,
  moneyRequestOnWire,
  type User,
  type UserId,
} from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { Shape, type Wire } from '../kit';

export const RequestShape = Type.Object({
  id: Type.Integer(),
  status: Shape.choice(MONEY_REQUEST_STATUSES),
  requester_id: Type.Integer(),
  requester_name: Shape.nullable(Type.String({ description: 'Customers get the first name.' })),
  requester_email: Shape.nullable(Type.String({ description: 'Masked for the recipient.' })),
  recipient_id: Shape.nullable(Type.Integer({ description: 'Null until the address registers.' })),
  recipient_name: Shape.nullable(Type.String({ description: 'Null for the requester.' })),
  recipient_email: Type.String({ description: 'As the requester gave it.' }),
  recipient_email_masked: Type.String({ examples: ['f***@example.com'] }),
  amount: Shape.decimal,
  currency: Shape.currency,
  message: Shape.nullable(Type.String()),
  transfer_id: Shape.nullable(Type.String()),
  last_failure: Shape.nullable(
    Type.Object({ code: Type.String(), message: Type.String(), at: Shape.time }),
  ),
  expires_at: Shape.nullable(Shape.time),
  created_at: Shape.time,
  closed_at: Shape.nullable(Shape.time),
});

export type ShownRequest = Wire<typeof RequestShape>;

const masked = (email: string): string => email.replace(/^(.).*@/u, '$1***@');

export const partiesOf = ({ requesterId, recipientId }: MoneyRequest): (UserId | null)[] => [
  requesterId,
  recipientId,
];

/** Asking an address for money must not reveal its owner's name, nor the asker's address. */
export function shownRequestOf(
  request: MoneyRequest,
  users: ReadonlyMap<UserId | null, User>,
  viewer: Actor,
  currency: Currency,
): ShownRequest {
  const [requester, recipient] = partiesOf(request).map((id) => users.get(id));
  const isOpenTo = (user: User): boolean => viewer.staff !== undefined || viewer.userId === user.id;
  const nameOf = ({ firstName, lastName }: User): string | null =>
    [firstName, viewer.staff && lastName].filter(Boolean).join(' ') || null;
  const emailOf = (user: User): string => (isOpenTo(user) ? user.email : masked(user.email));
  return {
    ...moneyRequestOnWire(request, currency),
    requester_name: requester ? nameOf(requester) : null,
    requester_email: requester ? emailOf(requester) : null,
    recipient_name: recipient && isOpenTo(recipient) ? nameOf(recipient) : null,
    recipient_email_masked: masked(request.recipientEmail),
  };
}

import { Type } from '@sinclair/typebox';
import {
  type Actor,
  MONEY_REQUEST_STATUSES,
  type MoneyRequest,
  moneyRequestOnWire,
  type MoneyRequestStatus,
  type User,
  type UserId,
} from '@wallet/contracts';
import { Currency, type Minor } from '@wallet/money';
import { Shape, type Wire } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import {
  IsAmount,
  IsEmailAddress,
  IsFlag,
  IsId,
  IsOptionalOtp,
  IsOptionalSecret,
  IsOptionalText,
} from '../input/validators';
import { PeriodPageQuery } from '../lists/list.dto';
import { LONGEST_NOTE } from '../transfers/transfers.dto';

export const ShownRequest = Type.Object({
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

export type ShownRequest = Wire<typeof ShownRequest>;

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

export class CreateMoneyRequestDto {
  @IsEmailAddress() recipient_email!: string;
  @IsAmount() amount!: Minor;
  @IsOptionalText({ max: LONGEST_NOTE }) message?: string;
}

export class AcceptMoneyRequestDto {
  @IsOptionalSecret({ description: 'Or the mailed code, for an account without one.' })
  password?: string;
  @IsOptionalOtp() otp?: string;
  @IsOptional()
  @IsId({ description: 'For staff: refuses unless this customer is the payer.' })
  recipient_id?: UserId;
}

export class MoneyRequestsQuery extends PeriodPageQuery {
  @IsOptional() @IsIn(['sent', 'received']) direction?: 'sent' | 'received';
  @IsOptional() @IsIn(MONEY_REQUEST_STATUSES) status?: MoneyRequestStatus;
  @IsOptional() @IsId({ description: 'For staff: either party.' }) user_id?: UserId;
  @IsOptionalText({ description: 'For staff: a part of a name, address or message.' })
  search?: string;
}

export class ExpireMoneyRequestsDto {
  @IsFlag({ description: 'Only says which would expire.' }) dry_run = false;
}

export const Expired = Type.Object({
  dry_run: Type.Boolean(),
  count: Type.Integer(),
  ids: Type.Array(Type.Integer()),
});

import { Type } from '@sinclair/typebox';
import { Entry, Shape, StaffEntry, StaffTransfer, Wallet } from '@wallet/reports';
import { Account } from '../accounts/customers.dto';
import { SettingsTree } from '../accounts/settings.dto';
import { OwnGift, StaffGift } from '../gifts/gifts.dto';
import { ImportResult } from '../imports/imports.dto';
import { KycDetails, KycSummary } from '../kyc/kyc.dto';
import { ShownRequest } from '../money-requests/money-requests.dto';
import { FullOrder, OrderSummary, Refund } from '../orders/orders.dto';
import { ShownRefundRequest } from '../refund-requests/refund-requests.dto';
import { Transfer } from '../transfers/transfers.dto';
import { OwnWithdrawal, WithdrawalSummary } from '../withdrawals/withdrawals.dto';

const ErrorEnvelope = Type.Object({
  code: Type.String({ examples: ['insufficient_balance'] }),
  message: Type.String(),
  data: Type.Object({
    status: Type.Integer(),
    params: Type.Optional(
      Type.Union([Type.Array(Type.String()), Type.Record(Type.String(), Type.String())], {
        description: 'The missing parameters, or what is wrong with each invalid one.',
      }),
    ),
    api_key_id: Type.Optional(
      Type.Integer({ description: 'The other API key that has used this Idempotency-Key.' }),
    ),
    outcome: Type.Optional(Shape.choice(['unknown'])),
    report: Type.Optional(ImportResult),
  }),
});

/** The shapes that have a name in the OpenAPI document, and so in the clients made from it. */
export const RESOURCES: Record<string, object> = {
  Account,
  ImportReport: ImportResult,
  Entry,
  Error: ErrorEnvelope,
  KycDetails,
  KycSummary,
  MoneyRequest: ShownRequest,
  OrderDetails: FullOrder,
  OrderRefund: Refund,
  OrderSummary,
  OwnGift,
  OwnWithdrawal,
  RefundRequest: ShownRefundRequest,
  Settings: SettingsTree,
  StaffEntry,
  StaffGift,
  StaffTransfer,
  Transfer,
  Wallet,
  WithdrawalSummary,
};

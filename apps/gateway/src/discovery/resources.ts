import { Type } from '@sinclair/typebox';
import { Entry, StaffEntry, StaffTransfer, Wallet } from '@wallet/reports';
import { Account } from '../accounts/profile';
import { SettingsTree } from '../accounts/settings-shapes';
import { OwnGift, StaffGift } from '../gifts/gift-shapes';
import { Shape } from '../kit';
import * as Kyc from '../kyc/kyc-shapes';
import { RequestShape } from '../money-requests/request-shapes';
import * as Order from '../orders/order-shapes';
import * as Refund from '../refund-requests/refund-shapes';
import { Transfer } from '../transfers/transfer-shapes';
import { Report as ImportReport } from '../imports/import-shapes';
import * as Withdrawal from '../withdrawals/withdrawal-shapes';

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
    report: Type.Optional(ImportReport),
  }),
});

/** The shapes that have a name in the OpenAPI document, and so in the clients made from it. */
export const RESOURCES: Record<string, object> = {
  Account,
  ImportReport,
  Entry,
  Error: ErrorEnvelope,
  KycDetails: Kyc.Details,
  KycSummary: Kyc.Summary,
  MoneyRequest: RequestShape,
  OrderDetails: Order.Details,
  OrderRefund: Order.Refund,
  OrderSummary: Order.Summary,
  OwnGift,
  OwnWithdrawal: Withdrawal.Own,
  RefundRequest: Refund.Shown,
  Settings: SettingsTree,
  StaffEntry,
  StaffGift,
  StaffTransfer,
  Transfer,
  Wallet,
  WithdrawalSummary: Withdrawal.Summary,
};

import type { Resource } from '../../api';

export type EntryType = Resource<'StaffEntry'>['type'];

export const ENTRY_TYPES: Readonly<Record<EntryType, string>> = {
  credit: 'Credit',
  debit: 'Debit',
  topup: 'Top-up',
  topup_reversal: 'Top-up reversed',
  purchase: 'Purchase',
  refund: 'Refund',
  transfer: 'Transfer',
  transfer_fee: 'Transfer fee',
  transfer_request: 'Money request',
  qr_pay: 'QR payment',
  gift: 'Gift',
  gift_reversal: 'Gift reversed',
  withdrawal: 'Withdrawal',
  bnpl: 'Pay-later loan',
  bnpl_repay: 'Pay-later repayment',
  expiry: 'Expired credit',
  opening_balance: 'Opening balance',
  merge: 'Account merge',
};

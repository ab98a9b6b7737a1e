import type { CodeTerms, MailRequested, Timestamp } from '@wallet/contracts';

/** Each completes "Your code for a …". */
const PURPOSES = {
  gift: 'gift',
  transfer_request: 'money request payment',
  qr_pay: 'QR payment',
  withdrawal: 'withdrawal',
} as const;

interface Issued {
  readonly code: string;
  readonly recipient: string;
  readonly expiresAt: Timestamp;
}

/** The mail states the code's terms, so that its reader sees what they would confirm. */
export function codeMail(
  { type, senderId, recipientId, amount, fee }: CodeTerms,
  { code, recipient, expiresAt }: Issued,
): MailRequested {
  const facts = { code, recipient, amount, fee };
  const mail = {
    type: 'mail.requested',
    to: { userId: senderId },
    about: recipientId === undefined ? [] : [recipientId],
    expiresAt,
  } as const;
  return type === 'transfer'
    ? { ...mail, template: 'transfer_code', facts }
    : { ...mail, template: 'payment_code', facts: { ...facts, purpose: PURPOSES[type] } };
}

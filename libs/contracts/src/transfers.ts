import type { Minor } from '@wallet/money';
import type { UserQuery } from './accounts';
import type { Acting, Timestamp, UserId } from './actor';
import type { Call } from './calls';
import type { TransferView } from './ledger';
import type { Refusal, Result } from './results';

export interface TransferRequest extends Acting {
  /** Honoured for staff alone; anyone else sends their own money. */
  readonly senderId?: UserId;
  readonly recipient: UserQuery;
  readonly amount: Minor;
  readonly note?: string;
}

export interface Quote {
  readonly amount: Minor;
  readonly fee: Minor;
  readonly total: Minor;
}

export interface CodeSent extends Quote {
  readonly recipientId: UserId;
  readonly expiresAt: Timestamp;
  readonly resendAfterSeconds: number;
}

/** Refusals are not narrowed where a key's outcome may be any refusal that the ledger recorded. */
export interface TransfersCalls {
  /** Checks every rule and mails a code for exactly this transfer. */
  'transfers.send_code': Call<TransferRequest, Result<CodeSent>>;
  /** Needs the code whatever the settings say. */
  'transfers.confirm': Call<TransferRequest & { readonly code: string }, Result<TransferView>>;
  /** If a code is needed and none is given, mails one and refuses with `otp_required`. */
  'transfers.send': Call<TransferRequest & { readonly code?: string }, Result<TransferView>>;
  'transfers.quote': Call<Acting & { readonly amount: Minor }, Result<Quote>>;
  /** Why this customer cannot send money now, or null. */
  'transfers.obstacle': Call<{ readonly userId: UserId }, Refusal | null>;
  /** Lifts the block that a day's wrong guesses put on new codes. */
  'transfers.forgive_guesses': Call<
    Acting & { readonly userId: UserId },
    Result<null, 'not_found'>
  >;
}

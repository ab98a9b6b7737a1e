import type { Acting, Timestamp, UserId } from './actor';
import type { Call, ServiceName } from './calls';
import type { Page } from './lists';
import type { Result } from './results';

/** A customer, and every address that is or was theirs and is nobody else's. */
export interface Person {
  readonly userId: UserId;
  readonly addresses: readonly string[];
}

/** Stands where an erased customer's words were. */
export const ERASED_TEXT = '[erased]';

/** Typed addresses are folded to lower case, so nobody can ever take or name this one. */
export const erasedAddress = (userId: UserId): string => `Erased-${userId}@erased.invalid`;
export const isErasedAddress = (address: string): boolean =>
  /^Erased-\d+@erased\.invalid$/.test(address);

/** The lists in an export, in their order, and the service that holds each. */
export const EXPORT_SECTIONS = {
  transactions: 'ledger',
  money_requests: 'money-requests',
  gifts: 'gifts',
  orders: 'payments',
  charges: 'payments',
  withdrawals: 'payments',
  refund_requests: 'payments',
  kyc_submissions: 'kyc',
  kyc_documents: 'kyc',
  qr_codes: 'transfers',
  deliveries: 'notifications',
  application_passwords: 'accounts',
  staff_actions: 'accounts',
} as const satisfies Record<string, ServiceName>;
export type ExportSection = keyof typeof EXPORT_SECTIONS;

export interface ExportSlice {
  readonly person: Person;
  readonly section: ExportSection;
  readonly after: string | null;
}

export interface Erasure {
  readonly userId: UserId;
  readonly requestedAt: Timestamp;
  /** When the last service had done its part. */
  readonly completedAt: Timestamp | null;
}

type About = Acting & { readonly userId: UserId };

/** Every service answers these two. Its rows are as they stand in the export. */
export type PersonalDataCalls = Record<`${ServiceName}.export`, Call<ExportSlice, Page<object>>> &
  Record<`${ServiceName}.erase`, Call<Person, null>>;

export interface PrivacyCalls extends PersonalDataCalls {
  /** Writes the export into the audit log, and says whom to ask the services about. */
  'accounts.begin_export': Call<About, Result<Person>>;
  /** A repeat changes nothing, and tells how far the erasure is. */
  'accounts.erase_customer': Call<About, Result<Erasure>>;
}

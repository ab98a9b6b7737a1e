import type { AboutUser, Timestamp, UserId } from './actor';
import type { Call, ServiceName } from './call';
import type { Page } from './lists';
import type { Result } from './results';

/** A customer, and every address that is or was theirs and is nobody else's. */
export interface Person {
  readonly userId: UserId;
  readonly addresses: readonly string[];
}

/** An address that an account has or had, without proof that its owner reads that mailbox. */
export interface UnprovenAddress {
  readonly address: string;
  /** What was sent there before this time may be somebody else's. */
  readonly before: Timestamp;
}

/** Stands where an erased customer's words were. */
export const ERASED_TEXT = '[erased]';

/** Input is lower-cased, so nobody can ever take or type this address. */
export const erasedAddress = (userId: UserId): string => `Erased-${userId}@erased.invalid`;
export const isErasedAddress = (address: string): boolean =>
  /^Erased-\d+@erased\.invalid$/.test(address);

/** The lists in an export, in their order, and the service that holds each. */
export const EXPORT_SECTIONS = {
  transactions: 'ledger',
  earlier_transactions: 'accounts',
  money_requests: 'money-requests',
  gifts: 'gifts',
  orders: 'payments',
  charges: 'payments',
  order_refunds: 'payments',
  withdrawals: 'payments',
  refund_requests: 'payments',
  kyc_submissions: 'kyc',
  kyc_documents: 'kyc',
  qr_codes: 'transfers',
  deliveries: 'notifications',
  application_passwords: 'accounts',
  revoked_application_passwords: 'accounts',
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

/** The calls that each service gets, in this order. Each is safe to repeat. */
export type ErasureStep = 'begin_erasure' | 'erase' | 'end_erasure';

/** Every service answers these. Its rows are as they stand in the export. */
export type PersonalDataCalls = Record<`${ServiceName}.export`, Call<ExportSlice, Page<object>>> &
  Record<`${ServiceName}.${ErasureStep}`, Call<Person, null>>;

/** The services in which something can wait for an address that has no account. */
export const ADDRESSED_SERVICES = ['gifts', 'money-requests'] as const;

export interface AddressQuestion {
  readonly userId: UserId;
  readonly unproven: readonly UnprovenAddress[];
}

/** Gives the addresses at which something older waits, or went to another customer. */
type ContestedAddressCalls = Record<
  `${(typeof ADDRESSED_SERVICES)[number]}.contested_addresses`,
  Call<AddressQuestion, readonly string[]>
>;

export interface PrivacyCalls extends PersonalDataCalls, ContestedAddressCalls {
  /** Writes the export into the audit log, and says whom to ask the services about. */
  'accounts.begin_export': Call<AboutUser, Result<Person>>;
  /** A repeat changes nothing, and tells how far the erasure is. */
  'accounts.erase_customer': Call<AboutUser, Result<Erasure>>;
}

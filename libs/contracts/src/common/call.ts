/** The services that answer calls. The gateway only makes them. */
export const SERVICE_NAMES = [
  'ledger',
  'accounts',
  'transfers',
  'payments',
  'gifts',
  'money-requests',
  'kyc',
  'notifications',
] as const;
export type ServiceName = (typeof SERVICE_NAMES)[number];

/** One request and its reply. Both must survive JSON; "nothing" is `null`. */
export interface Call<Request, Reply> {
  readonly request: Request;
  readonly reply: Reply;
}

export type NoArguments = Record<string, never>;

/** An event of a service: its type, and what it says. */
export type ServiceEvent<Type extends string, Facts> = Readonly<{ type: Type } & Facts>;

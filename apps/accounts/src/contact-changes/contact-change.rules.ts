import type { Contact, ContactFacts } from '@wallet/contracts';
import type { UserEntity } from '../users/user.entity';

/** The part of `wanted` that differs from what the account has. */
export function contactChangeOf(
  present: Pick<UserEntity, 'email' | 'phone'>,
  { email = present.email, phone = present.phone }: Contact,
): Contact {
  return {
    ...(email !== present.email && { email }),
    ...(phone !== present.phone && { phone }),
  };
}

export const changesNothing = ({ email, phone }: Contact): boolean =>
  email === undefined && phone === undefined;

export const isSameChange = (one: Contact, other: Contact): boolean =>
  one.email === other.email && one.phone === other.phone;

export const factsOf = ({ email, phone }: Contact): ContactFacts => ({
  newEmail: email ?? null,
  newPhone: phone ?? null,
  removesPhone: phone === null ? 'yes' : null,
});

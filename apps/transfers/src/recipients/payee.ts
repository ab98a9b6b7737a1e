import type { Payee, User, UserQuery } from '@wallet/contracts';

/** Enough to tell two people of one name apart, and not enough to write to either. */
export const payeeOf = ({ id, firstName, email }: User): Payee => ({
  userId: id,
  firstName,
  maskedEmail: email.replace(/^(.).*@/u, '$1***@'),
});

/** A first name, and what the sender typed, so that a code's mail reveals no stranger's address. */
export function recipientLabel(query: UserQuery, user: User | null): string {
  const typed =
    'id' in query ? `customer #${query.id}` : 'email' in query ? query.email : query.login;
  return user?.firstName ? `${user.firstName} (${typed.trim()})` : typed.trim();
}

import type { Payee, User } from '@wallet/contracts';

/** Enough to tell two people of one name apart, and not enough to write to either. */
export const payeeOf = ({ id, firstName, email }: User): Payee => ({
  userId: id,
  firstName,
  maskedEmail: email.replace(/^(.).*@/u, '$1***@'),
});

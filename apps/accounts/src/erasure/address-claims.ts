// Anybody can type a stranger's address into a shop. Neither their erasure nor their export may
// then reach what was sent to that stranger.
import { ADDRESSED_SERVICES, type Person, type UnprovenAddress } from '@wallet/contracts';
import type { Session } from '@wallet/database';
import type { Bus } from '@wallet/messaging';
import type { UserEntity } from '../users/user.entity';

/** The addresses under which an account is or was known. A billing address is never among them. */
export interface AddressClaims extends Person {
  readonly unproven: readonly UnprovenAddress[];
}

export function presentAddressOf(user: UserEntity): AddressClaims {
  const { id: userId, email: address, emailSince, isEmailProven } = user;
  const unproven = isEmailProven ? [] : [{ address, before: emailSince.toISOString() }];
  return { userId, addresses: [address], unproven };
}

/** Former addresses count as unproven, because somebody else may own that mailbox by now. */
export async function allAddressesOf(
  session: Session,
  user: UserEntity,
  now: Date,
): Promise<AddressClaims> {
  const rows = await session.query<{ address: string }>(
    `SELECT DISTINCT address FROM accounts.users, unnest(former_emails) AS address
     WHERE id = $1 AND address <> email`,
    [user.id],
  );
  const { userId, addresses, unproven } = presentAddressOf(user);
  const former = rows.map(({ address }) => ({ address, before: now.toISOString() }));
  return {
    userId,
    addresses: [...addresses, ...former.map(({ address }) => address)],
    unproven: [...unproven, ...former],
  };
}

/** Leaves out each unproven address at which somebody else may have a gift or a request. */
export async function ownerOf(bus: Bus, claims: AddressClaims): Promise<Person> {
  const { userId, addresses, unproven } = claims;
  if (unproven.length === 0) return { userId, addresses };
  const contested = await Promise.all(
    ADDRESSED_SERVICES.map((part) => bus.call(`${part}.contested_addresses`, { userId, unproven })),
  );
  return { userId, addresses: addresses.filter((address) => !contested.flat().includes(address)) };
}

/** Leaves out every unproven address, for when those services cannot be asked. */
export const provenOwnerOf = ({ userId, addresses, unproven }: AddressClaims): Person => ({
  userId,
  addresses: addresses.filter((address) => !unproven.some((each) => each.address === address)),
});

import { FIRST_OWN_ID, type ImportRemark, STAFF_ROLES, type UserId } from '@wallet/contracts';
import { isShopId, refusalToLink } from '../links/link.rules';
import { type Fields, readFields } from '../users/account-fields';
import type { UserEntity } from '../users/user.entity';
import { staffRoleIn } from '../users/user.rules';
import { isLine, mustBeLine } from '../validation/values';
import type { ImportedCustomer } from './reading/import-file';

/** The accounts that already have a row's id, address, username and external id. */
export interface Holders {
  readonly ofId: UserEntity | null;
  readonly ofEmail: UserEntity | null;
  readonly ofUsername: UserEntity | null;
  readonly ofExternalId: UserEntity | null;
}

export interface CustomerMatch {
  readonly action: 'create' | 'update' | 'keep' | 'staff' | 'refuse';
  /** Missing for a new customer who is yet to be given an id. */
  readonly userId?: UserId;
  /** Why it is refused, or else what is left out. */
  readonly remarks?: readonly ImportRemark[];
}

export interface Plan extends CustomerMatch {
  /** What to write. */
  readonly fields?: Fields;
  readonly link?: { readonly shopUserId: UserId; readonly waits: boolean };
}

interface Terms {
  readonly mayCreate: boolean;
  readonly country: string | null;
  /** The accounts that a file may link. */
  readonly unused: ReadonlySet<UserId>;
}

const LONGEST_EXTERNAL_ID = 255;

const refused = (field: string, cause: string): Plan => ({
  action: 'refuse',
  remarks: [{ field, cause }],
});

const isStaffRole = (role: string): boolean => STAFF_ROLES.some((staff) => staff === role);

/**
 * What the row has and the account lacks. What was set in this store is never overwritten. Nor is a
 * phone number added: codes would go to it, and nobody has verified the file's number.
 */
export function gapsIn(user: UserEntity, fields: Fields): Fields {
  const isBlank = (value: unknown): boolean =>
    value === null || (Array.isArray(value) && value.join() === 'customer');
  return Object.fromEntries(
    Object.entries(fields).filter(
      ([field, value]) =>
        field !== 'phone' && !isBlank(value) && isBlank(user[field as keyof Fields]),
    ),
  );
}

/** The row gives a new id of the shop's, and the address of an account that has none. */
export function linkIn(
  { userId: shopUserId }: ImportedCustomer,
  { ofId, ofEmail }: Holders,
): { readonly userId: UserId; readonly shopUserId: UserId } | undefined {
  if (shopUserId === undefined || !isShopId(shopUserId) || ofId) return undefined;
  return ofEmail && !refusalToLink(ofEmail) ? { userId: ofEmail.id, shopUserId } : undefined;
}

/** Past payments are recorded under the closed account, so any other account would be paid again. */
export function refusalOfMerged(
  { ofId, ofExternalId }: Holders,
  keptIdOfAddress: UserId | undefined,
): Plan | undefined {
  const keptId = ofId?.mergedInto ?? ofExternalId?.mergedInto ?? keptIdOfAddress;
  if (keptId === undefined) return undefined;
  const cause = `This account was merged into customer ${keptId}. Remove the row, or name that customer.`;
  return refused(keptIdOfAddress === undefined ? 'user_id' : 'email', cause);
}

function refusalOfExternalId(
  { userId, email, externalId }: ImportedCustomer,
  { ofId, ofEmail, ofExternalId }: Holders,
): Plan | undefined {
  if (externalId === undefined) return undefined;
  if (!isLine(externalId.trim(), LONGEST_EXTERNAL_ID))
    return refused('external_id', `external_id ${mustBeLine(LONGEST_EXTERNAL_ID)}.`);
  const named = ofEmail ?? ofId;
  const namesSomebody = userId !== undefined || email !== undefined;
  if (ofExternalId && namesSomebody && named?.id !== ofExternalId.id)
    return refused('external_id', `This external id belongs to customer ${ofExternalId.id}.`);
  if (named && named.externalId !== null && !ofExternalId)
    return refused('external_id', `Customer ${named.id} has another external id.`);
  if (!namesSomebody && !ofExternalId)
    return refused('external_id', 'No customer has this external id. Import the customers first.');
  return undefined;
}

function refusalOfIdentity(
  { userId, email }: ImportedCustomer,
  { ofId, ofEmail, ofExternalId }: Holders,
  mayCreate: boolean,
): Plan | undefined {
  if (ofEmail && userId !== undefined && ofEmail.id !== ofId?.id)
    return refused('user_id', `This address belongs to customer ${ofEmail.id}, not ${userId}.`);
  if (ofId && email !== undefined && !ofEmail)
    return refused('email', `The id ${ofId.id} belongs to an account with another address.`);
  if (ofId ?? ofEmail ?? ofExternalId) return undefined;
  if (email === undefined)
    return refused('user_id', `No customer has the id ${userId}. Import the customers first.`);
  if (!mayCreate)
    return refused('email', 'No customer has this address. Import the customers first.');
  return userId !== undefined && userId >= FIRST_OWN_ID
    ? refused('user_id', `A new customer's id must be below ${FIRST_OWN_ID}.`)
    : undefined;
}

/** Decides what one row does to the accounts. */
export async function planFor(
  customer: ImportedCustomer,
  holders: Holders,
  { mayCreate, country, unused }: Terms,
): Promise<Plan> {
  const { email, firstName, lastName, phone, billingEmail } = customer;
  const user = email === undefined ? (holders.ofId ?? holders.ofExternalId) : holders.ofEmail;
  if (user && staffRoleIn(user.roles)) return { action: 'staff' };

  const remarks: ImportRemark[] = [];
  const roles = customer.roles?.filter((role) => !isStaffRole(role));
  for (const role of customer.roles?.filter(isStaffRole) ?? [])
    remarks.push({ field: 'roles', cause: `The staff role ${role} is dropped.` });
  const read = await readFields(
    { email, firstName, lastName, phone, billingEmail, roles },
    country,
  );
  if (!read.ok) {
    const problems = Object.entries(read.refusal.params ?? {});
    return { action: 'refuse', remarks: problems.map(([field, cause]) => ({ field, cause })) };
  }
  const link = linkIn(customer, holders);
  const refusal =
    refusalOfExternalId(customer, holders) ??
    (link ? undefined : refusalOfIdentity(customer, holders, mayCreate));
  if (refusal) return refusal;
  if (link && !unused.has(link.userId)) {
    const { userId, shopUserId } = link;
    const cause = `Customer ${userId} has this address and has used the wallet, so the link to ${shopUserId} waits for them or for staff. Any amount goes to that wallet, and the row's other details are left out.`;
    remarks.push({ field: 'user_id', cause });
    const action = customer.locked && !user?.staffLock ? 'update' : 'keep';
    return { action, userId, remarks, link: { shopUserId, waits: true } };
  }

  const fields: Fields = read.value;
  if (customer.externalId !== undefined) fields.externalId = customer.externalId;
  if (customer.username !== undefined) {
    const named = await readFields({ email, username: customer.username }, country);
    const isTaken = holders.ofUsername !== null && holders.ofUsername.id !== user?.id;
    if (named.ok && !isTaken) fields.username = named.value.username;
    else {
      const cause = `The username ${isTaken ? 'is taken' : 'is not allowed here'} and is left out.`;
      remarks.push({ field: 'username', cause });
    }
  }
  if (!user) return { action: 'create', userId: customer.userId, remarks, fields };
  if (fields.phone && user.phone === null) {
    const cause =
      'The account exists, so its phone number is left for the customer or staff to add.';
    remarks.push({ field: 'phone', cause });
  }
  const gaps = gapsIn(user, fields);
  const changes =
    link !== undefined || Object.keys(gaps).length > 0 || (customer.locked && !user.staffLock);
  return {
    action: changes ? 'update' : 'keep',
    userId: user.id,
    remarks,
    fields: gaps,
    link: link && { shopUserId: link.shopUserId, waits: false },
  };
}

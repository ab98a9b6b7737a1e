// Sealed values cannot be searched, so a row that holds one is tagged with whom it mentions.
import { ERASED_TEXT, erasedAddress, type Person } from '@wallet/contracts';
import type { Keyring, Signer } from '@wallet/platform';

const NAMES_A_USER = /^(about|(user|buyer|requester|recipient|sender)_?ids?)$/i;
const ADDRESS = /^[^\s@]+@[^\s@]+$/;

/** The fields of events, mails and webhooks that hold personal text, in either spelling. */
const PERSONAL_FIELDS = new Set(
  `email newemail billingemail username firstname lastname buyerfirstname fullname phone newphone
   sender recipient requester customer by message note reason payoutreference revoked`.split(/\s+/),
);

const addressTag = (secret: Signer, address: string): string =>
  secret.mac('mention', address.toLowerCase()).slice(0, 16);

/** A tag for each user id and each address, at any depth. */
export function mentionsIn(keyring: Keyring, value: unknown): string[] {
  const tags = new Set<string>();
  const visit = (part: unknown, field: string): void => {
    if (typeof part === 'number' && NAMES_A_USER.test(field)) tags.add(String(part));
    else if (typeof part === 'string' && ADDRESS.test(part))
      tags.add(addressTag(keyring.current, part));
    else if (Array.isArray(part)) for (const item of part) visit(item, field);
    else if (part && typeof part === 'object')
      for (const [name, inner] of Object.entries(part)) visit(inner, name);
  };
  visit(value, '');
  return [...tags];
}

/** Every tag that stands for a person, under any of the store's secrets. */
export const tagsOf = ({ secrets, retired }: Keyring, { userId, addresses }: Person): string[] => [
  String(userId),
  ...[...secrets, ...retired].flatMap((secret) =>
    addresses.map((address) => addressTag(secret, address)),
  ),
];

/** A `recipient_email` belongs to the `recipient_id` beside it, whatever the address is. */
function ownerOfAddress(record: object, field: string): unknown {
  const idField = field.replace(/_email$/, '_id').replace(/Email$/, 'Id');
  return idField === field ? undefined : (record as Record<string, unknown>)[idField];
}

/** Replaces the personal text and keeps the shape, so that consumers can still read the value. */
export function redact<Value>(value: Value, { userId, addresses }: Person): Value {
  const visit = (part: unknown, field: string): unknown => {
    if (typeof part === 'string') {
      if (addresses.includes(part.toLowerCase())) return erasedAddress(userId);
      return PERSONAL_FIELDS.has(field.replaceAll('_', '').toLowerCase()) ? ERASED_TEXT : part;
    }
    // Without their id, a later sweep neither cancels this mail nor deletes its file.
    if (field === 'about' && Array.isArray(part)) return part.filter((id) => id !== userId);
    if (Array.isArray(part)) return part.map((item) => visit(item, field));
    if (!part || typeof part !== 'object') return part;
    // A mail that only mentions the person must still reach its own addressee.
    if (field === 'to' && 'email' in part) {
      const isTheirs = 'userId' in part && part.userId === userId;
      return { ...part, email: isTheirs ? erasedAddress(userId) : visit(part.email, '') };
    }
    const fields = Object.entries(part).map(([name, inner]) => [
      name,
      ownerOfAddress(part, name) === userId ? erasedAddress(userId) : visit(inner, name),
    ]);
    return Object.fromEntries(fields);
  };
  return visit(value, '') as Value;
}

import { type User, type UserId, WALLET_PAGES_PATH } from '@wallet/contracts';
import type { Config, Keyring } from '@wallet/platform';

type Account = Pick<User, 'id' | 'email' | 'emailSince'>;

const PURPOSE = 'mailbox link';

const signedTextOf = ({ id, email, emailSince }: Account): string => `${id} ${emailSince} ${email}`;

/**
 * Whether an account may have what was sent to its address at `sentAt`. Anybody can type an address
 * into a shop account, so an account that took it afterwards must prove the mailbox.
 */
export const mayCollect = (
  { emailSince, isEmailProven }: Pick<User, 'emailSince' | 'isEmailProven'>,
  sentAt: Date,
): boolean => isEmailProven || new Date(emailSince) <= sentAt;

/**
 * The links by which the reader of a mailbox confirms that the account with its address is theirs.
 * A link is signed, not stored, so any service can mail one. It lasts until the account's address changes.
 */
export class MailboxLinks {
  constructor(
    private readonly keyring: Keyring,
    private readonly config: Pick<Config, 'publicUrl'>,
  ) {}

  linkFor(account: Account): string {
    const token = `${account.id}.${this.keyring.sign(PURPOSE, signedTextOf(account))}`;
    return `${this.config.publicUrl}${WALLET_PAGES_PATH}/confirm-mailbox?token=${token}`;
  }

  /** The account that a token names. Only `isFor` says whether the token is genuine. */
  userIdIn(token: string): UserId {
    return Number(token.split('.')[0]);
  }

  isFor(token: string, account: Account): boolean {
    return this.keyring.verify(PURPOSE, signedTextOf(account), token.slice(token.indexOf('.') + 1));
  }
}

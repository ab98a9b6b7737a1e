import { Controller } from '@nestjs/common';
import { ok, refuse, type ReplyOf, type RequestOf } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { digest, GuardedClock, isLocalProof, Keyring, MINUTE, sameText } from '@wallet/platform';
import { ApiKeyEntity } from '../api-keys/api-key.entity';
import { actorForKey, allowsCaller, permissionsOf } from '../api-keys/api-key.rules';
import { ApplicationPasswordEntity } from '../application-passwords/application-password.entity';
import { applicationPasswordHash } from '../application-passwords/application-passwords.service';
import { actorFor } from '../users/user.rules';
import { UsersService } from '../users/users.service';
import { nonceOf, SessionsService } from './sessions.service';

const INVALID = refuse('invalid_credentials', 'The credentials are wrong or have been revoked.');
const WRONG_NONCE = refuse('rest_cookie_invalid_nonce', 'The nonce does not belong to this login.');
const WRONG_IP = refuse('forbidden_caller_ip', 'This key may not be used from your IP address.');
const COMMAND_LINE = ok({ actor: { via: 'cli', staff: 'administrator' } } as const);

type Authenticated = ReplyOf<'accounts.authenticate'>;

/** Identifies a caller. These secrets are long and random, so guesses are not counted. */
@Controller()
export class AuthenticationController {
  constructor(
    private readonly database: Database,
    private readonly clock: GuardedClock,
    private readonly keyring: Keyring,
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
  ) {}

  @Handles('accounts.authenticate')
  async authenticate(request: RequestOf<'accounts.authenticate'>): Promise<Authenticated> {
    const { credentials, ip } = request;
    if (credentials.kind === 'session') return this.bySession(credentials.token, credentials.nonce);
    if (credentials.kind === 'cli') {
      // During a leap the command has the machine's time, and must still be able to confirm it.
      const isProven = [this.clock, this.clock.machine].some((clock) =>
        isLocalProof(credentials.token, this.keyring, clock),
      );
      return isProven ? COMMAND_LINE : INVALID;
    }
    const { name, secret } = credentials;
    const isKey = name.startsWith('ck_') && !name.includes('@');
    return isKey ? this.byKey(name, secret, ip) : this.byApplicationPassword(name, secret);
  }

  private async bySession(token: string, nonce: string): Promise<Authenticated> {
    const user = await this.sessions.holderOf(token);
    if (!user) return ok(null);
    return sameText(nonce, nonceOf(token)) ? ok({ actor: actorFor(user) }) : WRONG_NONCE;
  }

  private async byKey(name: string, secret: string, ip: string): Promise<Authenticated> {
    const key = await this.database.manager.findOneBy(ApiKeyEntity, { keyHash: digest(name) });
    if (!key || !sameText(digest(secret), key.secretHash)) return INVALID;
    const { ownerId: id, scope, rateLimit, burst } = key;
    const owner = id === null ? null : await this.users.find(this.database, { id });
    if (id !== null && (!owner || owner.suspended)) return INVALID;
    if (!allowsCaller(key.ipWhitelist, ip)) return WRONG_IP;
    await this.recordUse(ApiKeyEntity, key);
    return ok({
      actor: actorForKey(key, owner),
      key: { scope, permissions: permissionsOf(key), rateLimit, burst },
    });
  }

  private async byApplicationPassword(login: string, secret: string): Promise<Authenticated> {
    // The password is looked up first, so that a wrong one takes as long for any login.
    const password = await this.database.manager.findOneBy(ApplicationPasswordEntity, {
      hash: applicationPasswordHash(secret),
    });
    const user = password && (await this.users.find(this.database, { login }));
    if (!user || user.id !== password.userId || user.suspended) return INVALID;
    await this.recordUse(ApplicationPasswordEntity, password);
    return ok({ actor: actorFor(user, 'application_password') });
  }

  private async recordUse(
    entity: typeof ApiKeyEntity | typeof ApplicationPasswordEntity,
    { id, lastUsedAt }: { id: number; lastUsedAt: Date | null },
  ): Promise<void> {
    if (lastUsedAt && lastUsedAt > this.clock.date(-MINUTE)) return;
    await this.database.manager.update(entity, { id }, { lastUsedAt: this.clock.date() });
  }
}

import { randomBytes } from 'node:crypto';
import { Controller } from '@nestjs/common';
import {
  type ApiKey,
  type GrantablePermission,
  invalidParams,
  KEY_SCOPES,
  type KeyScope,
  mapPage,
  notFound,
  ok,
  type Page,
  type ReplyOf,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Database, pageOfEntities, type Transaction } from '@wallet/database';
import { Caches } from '@wallet/accounts-client';
import { Handles, Outbox, IdempotencyStore } from '@wallet/messaging';
import { Clock, digest } from '@wallet/platform';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { acceptAll, isId, Problem, readInteger, type Reading, readLine } from '../validation/text';
import { ADMINISTRATORS_ONLY } from '../users/user.rules';
import { UsersService } from '../users/users.service';
import { readIpList } from '../access/ip-list';
import { permissionsOf, readGranted } from './api-key.rules';

@Entity({ schema: 'accounts', name: 'api_keys' })
export class ApiKeyEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text', { name: 'key_hash' }) keyHash!: string;
  @Column('text', { name: 'key_ending' }) keyEnding!: string;
  @Column('text', { name: 'secret_hash' }) secretHash!: string;
  @Column('text') description!: string;
  @Column('text') scope!: KeyScope;
  /** Empty unless the scope is `restricted`. */
  @Column('text', { array: true }) granted!: GrantablePermission[];
  @Column('integer', { name: 'owner_id', nullable: true }) ownerId!: number | null;
  @Column('text', { name: 'ip_whitelist', array: true }) ipWhitelist!: string[];
  @Column('integer', { name: 'rate_limit', nullable: true }) rateLimit!: number | null;
  @Column('integer', { nullable: true }) burst!: number | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'last_used_at', nullable: true }) lastUsedAt!: Date | null;
}

const toApiKey = ({ keyHash, secretHash, granted, ...key }: ApiKeyEntity): ApiKey => ({
  ...key,
  permissions: permissionsOf({ ...key, granted }),
  createdAt: key.createdAt.toISOString(),
  lastUsedAt: key.lastUsedAt?.toISOString() ?? null,
});

export const forAudit = (key: ApiKeyEntity): object => ({
  description: key.description,
  scope: key.scope,
  ...(key.scope === 'restricted' && { permissions: key.granted }),
  owner_user_id: key.ownerId,
  ip_whitelist: key.ipWhitelist,
  rate_limit: key.rateLimit,
  burst: key.burst,
});

const readAllowance = (input: number | null = null): Reading<number | null> =>
  input === null ? null : readInteger(input, 1, 1_000_000_000);

function readScope(scope: Creating['scope'], isRestricted: boolean): Reading<KeyScope> {
  if (isRestricted) return scope ? new Problem('cannot be given with permissions') : 'restricted';
  return scope && KEY_SCOPES.includes(scope)
    ? scope
    : new Problem(`must be one of ${KEY_SCOPES.join(', ')}`);
}

const newCredential = (prefix: string): string => `${prefix}_${randomBytes(20).toString('hex')}`;

export interface KeyPair {
  readonly consumerKey: string;
  readonly consumerSecret: string;
}

/** New credentials, and all that is stored of them. */
export function newKeyPair(): {
  pair: KeyPair;
  digests: Pick<ApiKeyEntity, 'keyHash' | 'keyEnding' | 'secretHash'>;
} {
  const [consumerKey, consumerSecret] = [newCredential('ck'), newCredential('cs')];
  return {
    pair: { consumerKey, consumerSecret },
    digests: {
      keyHash: digest(consumerKey),
      keyEnding: consumerKey.slice(-7),
      secretHash: digest(consumerSecret),
    },
  };
}

type Creating = RequestOf<'accounts.create_api_key'>;
type Created = ReplyOf<'accounts.create_api_key'>;

@Controller()
export class ApiKeysService {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly caches: Caches,
    private readonly clock: Clock,
    private readonly users: UsersService,
  ) {}

  @Handles('accounts.create_api_key')
  async create(request: Creating): Promise<Created> {
    if (request.actor.staff !== 'administrator') return ADMINISTRATORS_ONLY;
    return this.idempotencyStore.once(request, (transaction) => this.issue(transaction, request), {
      holdsSecret: true,
    });
  }

  @Handles('accounts.api_keys')
  async list({ slice }: RequestOf<'accounts.api_keys'>): Promise<Page<ApiKey>> {
    const keys = this.database.manager.createQueryBuilder(ApiKeyEntity, 'k');
    return mapPage(await pageOfEntities(keys, slice), toApiKey);
  }

  @Handles('accounts.revoke_api_key')
  async revoke({ actor, id }: RequestOf<'accounts.revoke_api_key'>): Promise<Result<ApiKey>> {
    if (actor.staff !== 'administrator') return ADMINISTRATORS_ONLY;
    if (!isId(id)) return notFound('API key');
    return this.database.transaction(async (transaction) => {
      const key = await transaction.manager.findOne(ApiKeyEntity, {
        where: { id },
        lock: { mode: 'pessimistic_write' },
      });
      if (!key) return notFound('API key');
      await transaction.manager.delete(ApiKeyEntity, { id });
      this.outbox.audit(transaction, {
        actor,
        action: 'api_key.revoked',
        subject: `api_key:${id}`,
        before: forAudit(key),
      });
      transaction.afterCommit.push(() => this.caches.invalidate());
      return ok(toApiKey(key));
    });
  }

  private async issue(transaction: Transaction, request: Creating): Promise<Created> {
    const { actor, scope, permissions } = request;
    const terms = acceptAll({
      description: readLine(request.description, 200),
      scope: readScope(scope, permissions !== undefined),
      permissions: permissions ? readGranted(permissions) : [],
      ipWhitelist: readIpList(request.ipWhitelist ?? []),
      rateLimit: readAllowance(request.rateLimit),
      burst: readAllowance(request.burst),
    });
    if (!terms.ok) return terms;
    // The command line is no user, so its keys go to an administrator.
    const ownerId =
      request.ownerId ?? actor.userId ?? (await this.users.lockAdministrators(transaction))[0];
    const owner = await this.users.lock(transaction, ownerId);
    if (!owner) return invalidParams({ owner_user_id: 'owner_user_id must be the id of a user.' });

    const { pair, digests } = newKeyPair();
    const { permissions: granted, ...rest } = terms.value;
    const key = transaction.manager.create(ApiKeyEntity, {
      ...rest,
      granted,
      ownerId: owner.id,
      ...digests,
      createdAt: this.clock.date(),
      lastUsedAt: null,
    });
    await transaction.manager.insert(ApiKeyEntity, key);
    this.outbox.audit(transaction, {
      actor,
      action: 'api_key.created',
      subject: `api_key:${key.id}`,
      after: forAudit(key),
    });
    return ok({ ...toApiKey(key), ...pair });
  }
}

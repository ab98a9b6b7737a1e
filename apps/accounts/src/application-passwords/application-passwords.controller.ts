import { Controller } from '@nestjs/common';
import {
  mapPage,
  notFound,
  ok,
  refuse,
  type ReplyOf,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Database, pageOfEntities, type Transaction } from '@wallet/database';
import { Handles, IdempotencyStore } from '@wallet/messaging';
import { SessionsService } from '../sign-in/sessions.service';
import { UsersService } from '../users/users.service';
import { isId, isLine, mustBeLine, refusalOf } from '../validation/values';
import { ApplicationPasswordEntity } from './application-password.entity';
import {
  ApplicationPasswordsService,
  toApplicationPassword,
} from './application-passwords.service';

// A leaked application password must not make others, which would outlive its revocation.
const SIGN_IN_FIRST = refuse('rest_forbidden', 'Sign in to create an application password.');

type Listed = ReplyOf<'accounts.application_passwords'>;
type Created = ReplyOf<'accounts.create_application_password'>;

@Controller()
export class ApplicationPasswordsController {
  constructor(
    private readonly database: Database,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
    private readonly passwords: ApplicationPasswordsService,
  ) {}

  @Handles('accounts.create_application_password')
  async create(request: RequestOf<'accounts.create_application_password'>): Promise<Created> {
    const { actor, sessionToken } = request;
    if (actor.via !== 'session') return SIGN_IN_FIRST;
    const create = async (transaction: Transaction): Promise<Created> => {
      const name = request.name.trim();
      const refusal = refusalOf({ name: !isLine(name, 100) && mustBeLine(100) });
      if (refusal) return refusal;
      const user = await this.users.lock(transaction, actor.userId);
      // A change of password may have ended this login since the gateway last checked it.
      const hasEnded = sessionToken && !(await this.sessions.holderOf(sessionToken, transaction));
      if (!user || hasEnded) return SIGN_IN_FIRST;
      return this.passwords.issue(transaction, actor, user.id, name);
    };
    return this.idempotencyStore.once(request, create, { holdsSecret: true });
  }

  @Handles('accounts.application_passwords')
  async list(request: RequestOf<'accounts.application_passwords'>): Promise<Listed> {
    const own = this.database.manager
      .createQueryBuilder(ApplicationPasswordEntity, 'p')
      .where('p.user_id = :userId', { userId: request.actor.userId ?? null });
    return mapPage(await pageOfEntities(own, request.slice), toApplicationPassword);
  }

  @Handles('accounts.revoke_application_passwords')
  async revoke({
    actor,
    id,
  }: RequestOf<'accounts.revoke_application_passwords'>): Promise<Result<number>> {
    if (id !== undefined && !isId(id)) return notFound('application password');
    const count = await this.database.transaction((transaction) =>
      this.passwords.revoke(transaction, actor, id),
    );
    return id !== undefined && count === 0 ? notFound('application password') : ok(count);
  }
}

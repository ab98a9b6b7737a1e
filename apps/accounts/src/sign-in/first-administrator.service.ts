import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import { type Login, ok, refuse, type RequestOf, type Result, SYSTEM } from '@wallet/contracts';
import { Database, type Session, type Transaction } from '@wallet/database';
import { AllOrNone, Config, StartupError } from '@wallet/platform';
import { SettingsService } from '../settings/settings.service';
import { type Fields, readFields } from '../users/account-fields';
import type { UserEntity } from '../users/user.entity';
import { UsersService } from '../users/users.service';
import { SessionsService } from './sessions.service';
import { INVALID_TOKEN, TokensService } from './tokens.service';

const ALREADY_SET_UP = refuse('invalid_state', 'This store already has an administrator.');

const SIGN_IN = ['WALLET_ADMIN_EMAIL', 'WALLET_ADMIN_PASSWORD'];

class AdministratorVariables {
  @AllOrNone(SIGN_IN) WALLET_ADMIN_EMAIL?: string;
  @AllOrNone(SIGN_IN) WALLET_ADMIN_PASSWORD?: string;
}

/** Gives a store without an administrator one: from the environment, or by a printed link. */
@Injectable()
export class FirstAdministratorService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly config: Config,
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
    private readonly tokens: TokensService,
    private readonly settings: SettingsService,
  ) {}

  async onModuleInit(): Promise<void> {
    if (await this.exists(this.database)) return;
    const { WALLET_ADMIN_EMAIL: email, WALLET_ADMIN_PASSWORD: password } =
      this.config.read(AdministratorVariables);
    if (email === undefined) return this.printLink();

    const fields = await readFields({ email, password }, null);
    if (!fields.ok) {
      const problems = Object.entries(fields.refusal.params ?? {}).map(([name, problem]) =>
        problem.replace(name, `WALLET_ADMIN_${name.toUpperCase()}`),
      );
      throw new StartupError(problems.join(' '));
    }
    const user = await this.database.transaction((transaction) =>
      this.create(transaction, fields.value),
    );
    if (!user.ok && user !== ALREADY_SET_UP)
      throw new StartupError('WALLET_ADMIN_EMAIL is the address of a customer. Choose another.');
  }

  async setUp({ token, ...account }: RequestOf<'accounts.set_up'>): Promise<Result<Login>> {
    if (!(await this.tokens.peek('set_up', token))) return INVALID_TOKEN;
    const fields = await readFields(account, (await this.accounts.settings()).store.country);
    if (!fields.ok) return fields;
    return this.database.transaction(async (transaction) => {
      const user = await this.create(transaction, fields.value);
      return user.ok ? ok(await this.sessions.start(transaction, user.value.id)) : user;
    });
  }

  /** The link is a secret, so it bypasses the log, which is collected and kept. */
  private async printLink(): Promise<void> {
    const { token } = await this.tokens.issue(this.database, 'set_up', {});
    const link = this.tokens.linkTo('set_up', token);
    process.stderr.write(`Create this store's administrator within a day at:\n  ${link}\n`);
  }

  private async create(
    transaction: Transaction,
    fields: Fields & { email: string },
  ): Promise<Result<UserEntity>> {
    // The lock on the settings serializes replicas that start together.
    await this.settings.lock(transaction);
    if (await this.exists(transaction)) return ALREADY_SET_UP;
    const administrator = { ...fields, roles: ['administrator'] };
    const user = await this.users.create(transaction, SYSTEM, administrator);
    if (user.ok) await this.tokens.voidAll(transaction, 'set_up');
    return user;
  }

  private async exists(session: Session): Promise<boolean> {
    const sql = `SELECT 1 FROM accounts.users WHERE 'administrator' = ANY (roles) LIMIT 1`;
    return (await session.first(sql)) !== undefined;
  }
}

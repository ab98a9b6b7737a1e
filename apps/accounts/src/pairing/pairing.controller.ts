import { Controller } from '@nestjs/common';
import {
  type Actor,
  CREDENTIAL_TABLE,
  type ProviderCredentials,
  ok,
  type Pairing,
  type PluginCredentials,
  refuse,
  type ReplyOf,
  type RequestOf,
  type Result,
  type ShopIntroduction,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Bus, Handles, Outbox, IdempotencyStore } from '@wallet/messaging';
import { Config, randomToken } from '@wallet/platform';
import { MoveInPermissionService } from '../moving-in/move-in-permission.service';
import { SettingsService } from '../settings/settings.service';
import { treeOf } from '../settings/settings.rules';
import { TokensService } from '../sign-in/tokens.service';
import { ADMINISTRATORS_ONLY } from '../users/user.rules';
import { staffRoleIn } from '../users/user.entity';
import { UsersService } from '../users/users.service';
import { maySpeakForShop, refusalToPair } from './pairing.rules';
import { ShopKey } from './shop-key';

const INVALID_CODE = refuse(
  'invalid_token',
  'This pairing code has expired or has been used. Make a new one in the wallet’s console.',
);

const NO_SHOP = { woocommerce: { webhook_secret: null, url: null, key: null, key_secret: null } };

type CodeReply = ReplyOf<'accounts.create_pairing_code'>;

/** Connects the WooCommerce plugin: an administrator makes a code, which the plugin trades for keys. */
@Controller()
export class PairingController {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly config: Config,
    private readonly outbox: Outbox,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly tokens: TokensService,
    private readonly users: UsersService,
    private readonly settings: SettingsService,
    private readonly shopKey: ShopKey,
    private readonly moveIn: MoveInPermissionService,
  ) {}

  @Handles('accounts.create_pairing_code')
  async createCode(request: RequestOf<'accounts.create_pairing_code'>): Promise<CodeReply> {
    const { actor } = request;
    if (actor.staff !== 'administrator') return ADMINISTRATORS_ONLY;
    return this.idempotencyStore.once(
      request,
      async (transaction): Promise<CodeReply> => {
        await this.settings.lock(transaction);
        await this.tokens.voidAll(transaction, 'pair_shop');
        const grant = { userId: actor.userId, detail: { actor } };
        const { token, expiresAt } = await this.tokens.issue(transaction, 'pair_shop', grant);
        this.outbox.audit(transaction, { actor, action: 'shop.pairing_code_created' });
        return ok({ code: `${this.config.publicUrl}#${token}`, expiresAt });
      },
      { holdsSecret: true },
    );
  }

  @Handles('accounts.pair_shop')
  async pair(shop: ShopIntroduction): Promise<Result<PluginCredentials>> {
    const actor = await this.issuerOf(shop.token);
    if (!actor) return INVALID_CODE;
    const objection = refusalToPair(shop, this.config.currency.code);
    if (objection) return objection;
    // A secret in the environment wins over the settings, so the plugin has to sign with that one.
    const overrides = await this.bus.call('payments.shop_overrides', {});
    const webhookSecret = overrides.webhookSecret ?? randomToken();
    return this.database.transaction((transaction) =>
      this.connect(transaction, actor, shop, webhookSecret),
    );
  }

  @Handles('accounts.pairing')
  async pairing(): Promise<Pairing | null> {
    const key = await this.shopKey.find(this.database);
    if (!key) return null;
    const chosen = await this.settings.load(this.database);
    return {
      shopUrl: treeOf<ProviderCredentials>(CREDENTIAL_TABLE, chosen).woocommerce.url,
      pairedAt: key.createdAt.toISOString(),
      lastCallAt: key.lastUsedAt?.toISOString() ?? null,
    };
  }

  @Handles('accounts.unpair_shop')
  async unpair(request: RequestOf<'accounts.unpair_shop'>): Promise<Result<null>> {
    const { actor } = request;
    if (!maySpeakForShop(actor)) return ADMINISTRATORS_ONLY;
    return this.idempotencyStore.once<null>(request, async (transaction) => {
      const change = await this.settings.plan(transaction, NO_SHOP);
      if (!change.ok) return change;
      // Credentials that were entered by hand are not pairing's to remove.
      if (!(await this.shopKey.find(transaction))) return ok(null);
      await this.settings.save(transaction, actor, change.value);
      await this.shopKey.revoke(transaction, actor);
      await this.moveIn.end(transaction, actor);
      this.outbox.audit(transaction, { actor, action: 'shop.disconnected' });
      return ok(null);
    });
  }

  @Handles('accounts.report_paid_statuses')
  async reportPaidStatuses(
    request: RequestOf<'accounts.report_paid_statuses'>,
  ): Promise<Result<null>> {
    const { actor, paidStatuses } = request;
    if (!maySpeakForShop(actor)) return ADMINISTRATORS_ONLY;
    return this.idempotencyStore.once<null>(request, async (transaction) => {
      const change = await this.settings.plan(transaction, {
        orders: { paid_statuses: paidStatuses },
      });
      if (!change.ok) return change;
      await this.settings.save(transaction, actor, change.value);
      return ok(null);
    });
  }

  /** A code is worth nothing once whoever made it has stopped being an administrator. */
  private async issuerOf(token: string): Promise<Actor | undefined> {
    const actor = (await this.tokens.peek('pair_shop', token))?.detail.actor;
    if (actor?.userId === undefined) return actor;
    const user = await this.users.find(this.database, { id: actor.userId });
    return user && !user.suspended && staffRoleIn(user.roles) === 'administrator'
      ? actor
      : undefined;
  }

  private async connect(
    transaction: Transaction,
    actor: Actor,
    { token, shopUrl: url, key, keySecret, paidStatuses }: ShopIntroduction,
    webhookSecret: string,
  ): Promise<Result<PluginCredentials>> {
    const change = await this.settings.plan(transaction, {
      woocommerce: { webhook_secret: webhookSecret, url, key, key_secret: keySecret },
      orders: { paid_statuses: paidStatuses },
    });
    if (!change.ok) return change;
    if (!(await this.tokens.spend(transaction, 'pair_shop', token))) return INVALID_CODE;
    await this.settings.save(transaction, actor, change.value);
    await this.moveIn.end(transaction, actor);
    const pair = await this.shopKey.replace(transaction, actor);
    this.outbox.audit(transaction, { actor, action: 'shop.paired', after: { shop_url: url } });
    return ok({ ...pair, webhookSecret });
  }
}

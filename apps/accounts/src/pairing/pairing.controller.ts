import { Controller } from '@nestjs/common';
import {
  type Actor,
  ok,
  type Pairing,
  refuse,
  type ReplyOf,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Bus, Handles, IdempotencyStore, Outbox } from '@wallet/messaging';
import { Config, randomToken } from '@wallet/platform';
import { ApiKeysService } from '../api-keys/api-keys.service';
import { MoveInPermissionService } from '../moving-in/move-in-permission.service';
import { SettingsService } from '../settings/settings.service';
import { TokensService } from '../sign-in/tokens.service';
import { ADMINISTRATORS_ONLY, staffRoleIn } from '../users/user.rules';
import { UsersService } from '../users/users.service';
import { maySpeakForShop, refusalToPair } from './pairing.rules';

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
    private readonly settings: SettingsService,
    private readonly moveIn: MoveInPermissionService,
    private readonly apiKeys: ApiKeysService,
    private readonly users: UsersService,
  ) {}

  @Handles('accounts.create_pairing_code')
  async createCode(request: RequestOf<'accounts.create_pairing_code'>): Promise<CodeReply> {
    const { actor } = request;
    if (actor.staff !== 'administrator') return ADMINISTRATORS_ONLY;
    const create = async (transaction: Transaction): Promise<CodeReply> => {
      await this.settings.lock(transaction);
      await this.tokens.voidAll(transaction, 'pair_shop');
      const grant = { userId: actor.userId, detail: { actor } };
      const { token, expiresAt } = await this.tokens.issue(transaction, 'pair_shop', grant);
      this.outbox.add(transaction, { type: 'shop.pairing_code_created', actor });
      return ok({ code: `${this.config.publicUrl}#${token}`, expiresAt });
    };
    return this.idempotencyStore.once(request, create, { holdsSecret: true });
  }

  @Handles('accounts.pair_shop')
  async pair(shop: RequestOf<'accounts.pair_shop'>): Promise<ReplyOf<'accounts.pair_shop'>> {
    const { token, shopUrl: url, key, keySecret, paidStatuses } = shop;
    const actor = await this.issuerOf(token);
    if (!actor) return INVALID_CODE;
    const refusal = refusalToPair(shop, this.config.currency.code);
    if (refusal) return refusal;
    // A secret in the environment wins over the settings, so the plugin has to sign with that one.
    const overrides = await this.bus.call('payments.shop_overrides', {});
    const webhookSecret = overrides.webhookSecret ?? randomToken();

    return this.database.transaction(async (transaction) => {
      const change = await this.settings.plan(transaction, {
        woocommerce: { webhook_secret: webhookSecret, url, key, key_secret: keySecret },
        orders: { paid_statuses: paidStatuses },
      });
      if (!change.ok) return change;
      if (!(await this.tokens.spend(transaction, 'pair_shop', token))) return INVALID_CODE;
      await this.settings.save(transaction, actor, change.value);
      await this.moveIn.end(transaction, actor);
      const pair = await this.apiKeys.replaceShopKey(transaction, actor);
      this.outbox.add(transaction, { type: 'shop.paired', actor, shopUrl: url });
      return ok({ ...pair, webhookSecret });
    });
  }

  @Handles('accounts.pairing')
  async show(): Promise<Pairing | null> {
    const key = await this.apiKeys.findShopKey(this.database);
    if (!key) return null;
    const { woocommerce } = await this.settings.credentials(this.database);
    return {
      shopUrl: woocommerce.url,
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
      // Without the shop's key, the credentials were entered by hand, and they stay.
      const key = await this.apiKeys.findShopKey(transaction);
      if (!key) return ok(null);
      await this.settings.save(transaction, actor, change.value);
      await this.apiKeys.revoke(transaction, actor, key);
      await this.moveIn.end(transaction, actor);
      this.outbox.add(transaction, { type: 'shop.disconnected', actor });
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
      const patch = { orders: { paid_statuses: paidStatuses } };
      const change = await this.settings.plan(transaction, patch);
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
}

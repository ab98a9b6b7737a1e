import { Injectable } from '@nestjs/common';
import {
  type Actor,
  ok,
  type PluginCredentials,
  refuse,
  type Result,
  type ShopIntroduction,
} from '@wallet/contracts';
import { Database, type Session, type Transaction } from '@wallet/database';
import { Bus, Outbox } from '@wallet/messaging';
import { Config, randomToken } from '@wallet/platform';
import { ApiKeysService } from '../api-keys/api-keys.service';
import { MoveInPermissionService } from '../moving-in/move-in-permission.service';
import { SettingsService } from '../settings/settings.service';
import { TokensService } from '../sign-in/tokens.service';
import { staffRoleIn } from '../users/user.rules';
import { UsersService } from '../users/users.service';
import { refusalToPair } from './pairing.rules';

const INVALID_CODE = refuse(
  'invalid_token',
  'This pairing code has expired or has been used. Make a new one in the wallet’s console.',
);

@Injectable()
export class PairingService {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly config: Config,
    private readonly outbox: Outbox,
    private readonly tokens: TokensService,
    private readonly users: UsersService,
    private readonly settings: SettingsService,
    private readonly apiKeys: ApiKeysService,
    private readonly moveIn: MoveInPermissionService,
  ) {}

  async pair(shop: ShopIntroduction): Promise<Result<PluginCredentials>> {
    const actor = await this.issuerOf(shop.token);
    if (!actor) return INVALID_CODE;
    const refusal = refusalToPair(shop, this.config.currency.code);
    if (refusal) return refusal;
    // A secret in the environment wins over the settings, so the plugin has to sign with that one.
    const overrides = await this.bus.call('payments.shop_overrides', {});
    const webhookSecret = overrides.webhookSecret ?? randomToken();
    return this.database.transaction((transaction) =>
      this.connect(transaction, actor, shop, webhookSecret),
    );
  }

  /** A page that the plugin serves under the shop's home address. Null unless a shop is paired. */
  async pluginPageUrl(session: Session, page: 'link' | 'register'): Promise<string | null> {
    if (!(await this.apiKeys.findShopKey(session))) return null;
    const { url } = (await this.settings.credentials(session)).woocommerce;
    return url && `${url.replace(/\/+$/, '')}/?wallet-ledger=${page}`;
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
    const pair = await this.apiKeys.replaceShopKey(transaction, actor);
    this.outbox.add(transaction, { type: 'shop.paired', actor, shopUrl: url });
    return ok({ ...pair, webhookSecret });
  }
}

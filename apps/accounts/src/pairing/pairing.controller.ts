import { Controller } from '@nestjs/common';
import {
  ok,
  type Pairing,
  type PluginCredentials,
  type ReplyOf,
  type RequestOf,
  type Result,
  type ShopIntroduction,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles, IdempotencyStore, Outbox } from '@wallet/messaging';
import { Config } from '@wallet/platform';
import { ApiKeysService } from '../api-keys/api-keys.service';
import { MoveInPermissionService } from '../moving-in/move-in-permission.service';
import { SettingsService } from '../settings/settings.service';
import { TokensService } from '../sign-in/tokens.service';
import { ADMINISTRATORS_ONLY } from '../users/user.rules';
import { maySpeakForShop } from './pairing.rules';
import { PairingService } from './pairing.service';

const NO_SHOP = { woocommerce: { webhook_secret: null, url: null, key: null, key_secret: null } };

type CodeReply = ReplyOf<'accounts.create_pairing_code'>;

/** Connects the WooCommerce plugin: an administrator makes a code, which the plugin trades for keys. */
@Controller()
export class PairingController {
  constructor(
    private readonly database: Database,
    private readonly config: Config,
    private readonly outbox: Outbox,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly tokens: TokensService,
    private readonly settings: SettingsService,
    private readonly moveIn: MoveInPermissionService,
    private readonly apiKeys: ApiKeysService,
    private readonly pairing: PairingService,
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
        this.outbox.add(transaction, { type: 'shop.pairing_code_created', actor });
        return ok({ code: `${this.config.publicUrl}#${token}`, expiresAt });
      },
      { holdsSecret: true },
    );
  }

  @Handles('accounts.pair_shop')
  pair(shop: ShopIntroduction): Promise<Result<PluginCredentials>> {
    return this.pairing.pair(shop);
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
      const change = await this.settings.plan(transaction, {
        orders: { paid_statuses: paidStatuses },
      });
      if (!change.ok) return change;
      await this.settings.save(transaction, actor, change.value);
      return ok(null);
    });
  }
}

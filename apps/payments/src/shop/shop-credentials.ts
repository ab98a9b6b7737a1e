import { Injectable } from '@nestjs/common';
import type { ProviderCredentials, ShopOverrides } from '@wallet/contracts';
import { Caches } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { AllOrNone, Config, IsUrlWith } from '@wallet/platform';
import { IsString } from 'class-validator';
import type { ShopKey } from './woocommerce-api';

type Stored = ProviderCredentials['woocommerce'];

const KEY_VARIABLES = ['WOOCOMMERCE_URL', 'WOOCOMMERCE_KEY', 'WOOCOMMERCE_KEY_SECRET'];

const keyOf = (url?: string | null, key?: string | null, secret?: string | null): ShopKey | null =>
  url && key && secret ? { url, key, secret } : null;

class ShopVariables {
  @AllOrNone(KEY_VARIABLES) @IsUrlWith('https', 'http') WOOCOMMERCE_URL?: string;
  @AllOrNone(KEY_VARIABLES) WOOCOMMERCE_KEY?: string;
  @AllOrNone(KEY_VARIABLES) WOOCOMMERCE_KEY_SECRET?: string;
  @IsString() WOOCOMMERCE_WEBHOOK_SECRET?: string;
}

/** The environment wins over the settings. */
@Injectable()
export class ShopCredentials {
  private readonly givenSecret: string | undefined;
  private readonly givenKey: ShopKey | null;
  private readonly cached: (key: string, load: () => Promise<Stored>) => Promise<Stored>;

  constructor(
    private readonly bus: Bus,
    config: Config,
    caches: Caches,
  ) {
    const given = config.read(ShopVariables);
    this.givenSecret = given.WOOCOMMERCE_WEBHOOK_SECRET;
    this.givenKey = keyOf(
      given.WOOCOMMERCE_URL,
      given.WOOCOMMERCE_KEY,
      given.WOOCOMMERCE_KEY_SECRET,
    );
    this.cached = caches.create<Stored>();
  }

  async webhookSecret(): Promise<string | null> {
    return this.givenSecret ?? (await this.stored()).webhook_secret;
  }

  async key(): Promise<ShopKey | null> {
    if (this.givenKey) return this.givenKey;
    const { url, key, key_secret } = await this.stored();
    return keyOf(url, key, key_secret);
  }

  overrides(): ShopOverrides {
    const variables = [
      ...(this.givenSecret ? ['WOOCOMMERCE_WEBHOOK_SECRET'] : []),
      ...(this.givenKey ? KEY_VARIABLES : []),
    ];
    return { variables, webhookSecret: this.givenSecret ?? null };
  }

  private stored(): Promise<Stored> {
    return this.cached(
      '',
      async () => (await this.bus.call('accounts.credentials', {})).woocommerce,
    );
  }
}

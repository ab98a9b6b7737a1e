import { Controller } from '@nestjs/common';
import type { ShopOverrides } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { ShopCredentials } from './shop-credentials';

/** Tells pairing which of its results the environment overrides. */
@Controller()
export class ShopOverridesReader {
  constructor(private readonly credentials: ShopCredentials) {}

  @Handles('payments.shop_overrides')
  read(): Promise<ShopOverrides> {
    return Promise.resolve(this.credentials.overrides());
  }
}

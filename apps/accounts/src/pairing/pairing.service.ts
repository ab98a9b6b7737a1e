import { Injectable } from '@nestjs/common';
import { CREDENTIAL_TABLE, type ProviderCredentials } from '@wallet/contracts';
import type { Session } from '@wallet/database';
import { SettingsService } from '../settings/settings.service';
import { treeOf } from '../settings/settings.rules';
import { ShopKey } from './shop-key';

/** The pages that the plugin serves under the shop's home address, wherever My Account is. */
@Injectable()
export class PairingService {
  constructor(
    private readonly settings: SettingsService,
    private readonly shopKey: ShopKey,
  ) {}

  /** Null unless a shop is paired. */
  async urlOf(session: Session, page: 'link' | 'register'): Promise<string | null> {
    if (!(await this.shopKey.find(session))) return null;
    const chosen = await this.settings.load(session);
    const { url } = treeOf<ProviderCredentials>(CREDENTIAL_TABLE, chosen).woocommerce;
    return url && `${url.replace(/\/+$/, '')}/?wallet-ledger=${page}`;
  }
}

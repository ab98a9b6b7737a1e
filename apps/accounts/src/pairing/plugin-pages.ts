import { Injectable } from '@nestjs/common';
import { CREDENTIAL_TABLE, type ProviderCredentials } from '@wallet/contracts';
import type { Session } from '@wallet/database';
import { ChosenSettings } from '../settings/chosen-settings';
import { treeOf } from '../settings/settings-patch';
import { ShopKey } from './shop-key';

/** The pages that the plugin serves under the shop's home address, wherever My Account is. */
@Injectable()
export class PluginPages {
  constructor(
    private readonly settings: ChosenSettings,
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

import { Controller } from '@nestjs/common';
import {
  ok,
  type ProviderCredentials,
  type RequestOf,
  type Result,
  SETTING_TABLE,
  type Settings,
  type SettingsView,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles, IdempotencyStore } from '@wallet/messaging';
import { ADMINISTRATORS_ONLY } from '../users/user.rules';
import { CREDENTIALS, treeOf, type Values } from './settings.rules';
import { SettingsService } from './settings.service';

const viewOf = (chosen: Values): SettingsView => ({
  settings: treeOf(SETTING_TABLE, chosen),
  credentialsSet: Object.fromEntries([...CREDENTIALS.keys()].map((name) => [name, !!chosen[name]])),
});

/** The settings as other services read them, and as administrators change them. */
@Controller()
export class SettingsController {
  constructor(
    private readonly database: Database,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly settings: SettingsService,
  ) {}

  @Handles('accounts.settings')
  async get(): Promise<Settings> {
    return treeOf(SETTING_TABLE, await this.settings.load(this.database));
  }

  @Handles('accounts.credentials')
  credentials(): Promise<ProviderCredentials> {
    return this.settings.credentials(this.database);
  }

  @Handles('accounts.view_settings')
  async view(): Promise<SettingsView> {
    return viewOf(await this.settings.load(this.database));
  }

  @Handles('accounts.change_settings')
  async change({
    actor,
    idempotency,
    patch,
  }: RequestOf<'accounts.change_settings'>): Promise<Result<SettingsView>> {
    if (actor.staff !== 'administrator') return ADMINISTRATORS_ONLY;
    return this.idempotencyStore.once<SettingsView>({ actor, idempotency }, async (transaction) => {
      const change = await this.settings.plan(transaction, patch);
      if (!change.ok) return change;
      await this.settings.save(transaction, actor, change.value);
      return ok(viewOf(change.value.after));
    });
  }
}

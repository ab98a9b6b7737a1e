import { Controller } from '@nestjs/common';
import {
  CREDENTIAL_TABLE,
  type Credentials,
  ok,
  type RequestOf,
  type Result,
  SETTING_TABLE,
  type Settings,
  type SettingsView,
} from '@wallet/contracts';
import { Database, type Session } from '@wallet/database';
import { Caches, Handles, Outbox, Replies } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Keyring } from '@wallet/platform';
import { ADMINISTRATORS_ONLY } from '../users/staff-rules';
import { CREDENTIALS, readPatch, SETTINGS, treeOf, valueOf, type Values } from './settings-patch';

const viewOf = (chosen: Values): SettingsView => ({
  settings: treeOf(SETTING_TABLE, chosen),
  credentialsSet: Object.fromEntries([...CREDENTIALS.keys()].map((name) => [name, !!chosen[name]])),
});

const partOf = (chosen: Values, names: typeof SETTINGS): Values =>
  Object.fromEntries(Object.entries(chosen).filter(([name]) => names.has(name)));

/** These settings as a tree, with `mask` in place of a credential. */
function forAudit(chosen: Values, names: readonly string[], mask: string): object {
  const tree: Record<string, Values> = {};
  for (const name of names) {
    const [group = '', key] = name.split('.');
    const value = valueOf(chosen, name);
    const shown = CREDENTIALS.has(name) && value ? mask : value;
    tree[group] = key === undefined ? (shown as Values) : { ...tree[group], [key]: shown };
  }
  return tree;
}

/** One row holds what the merchant has chosen. Everything else follows its default. */
@Controller()
export class StoreSettings {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly replies: Replies,
    private readonly caches: Caches,
    private readonly keyring: Keyring,
    private readonly currency: Currency,
  ) {}

  @Handles('accounts.settings')
  async settings(): Promise<Settings> {
    return treeOf(SETTING_TABLE, await this.load(this.database));
  }

  @Handles('accounts.credentials')
  async credentials(): Promise<Credentials> {
    return treeOf(CREDENTIAL_TABLE, await this.load(this.database));
  }

  @Handles('accounts.view_settings')
  async view(): Promise<SettingsView> {
    return viewOf(await this.load(this.database));
  }

  @Handles('accounts.change_settings')
  async change({
    actor,
    idempotency,
    patch,
  }: RequestOf<'accounts.change_settings'>): Promise<Result<SettingsView>> {
    if (actor.staff !== 'administrator') return ADMINISTRATORS_ONLY;
    return this.replies.once<SettingsView, string>({ actor, idempotency }, async (transaction) => {
      const before = await this.load(transaction, 'FOR UPDATE');
      const changes = readPatch(patch, before, this.currency);
      if (!changes.ok) return changes;
      const after = { ...before, ...changes.value };
      const names = Object.keys(changes.value);
      if (names.length === 0) return ok(viewOf(after));

      await transaction.query('UPDATE accounts.settings SET chosen = $1, sealed_credentials = $2', [
        JSON.stringify(partOf(after, SETTINGS)),
        this.keyring.seal(partOf(after, CREDENTIALS)),
      ]);
      this.outbox.audit(transaction, {
        actor,
        action: 'settings.updated',
        before: forAudit(before, names, '(set)'),
        after: forAudit(after, names, '(changed)'),
      });
      transaction.afterCommit.push(() => this.caches.invalidate());
      return ok(viewOf(after));
    });
  }

  private async load(session: Session, lock: 'FOR UPDATE' | '' = ''): Promise<Values> {
    const row = await session.first<{ chosen: Values; sealed: string | null }>(
      `SELECT chosen, sealed_credentials sealed FROM accounts.settings ${lock}`,
    );
    return { ...row?.chosen, ...(row?.sealed ? this.keyring.open<Values>(row.sealed) : {}) };
  }
}

import { Injectable } from '@nestjs/common';
import { type Actor, ok, type Result } from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import { Caches } from '@wallet/accounts-client';
import { Outbox } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Keyring } from '@wallet/platform';
import { CREDENTIALS, readPatch, SETTINGS, valueOf, type Values } from './settings.rules';

export interface SettingsChange {
  readonly before: Values;
  readonly after: Values;
  /** Of the settings that differ. */
  readonly names: readonly string[];
}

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
@Injectable()
export class SettingsService {
  constructor(
    private readonly outbox: Outbox,
    private readonly caches: Caches,
    private readonly keyring: Keyring,
    private readonly currency: Currency,
  ) {}

  async load(session: Session): Promise<Values> {
    const row = await session.first<{ chosen: Values; sealed: string | null }>(
      'SELECT chosen, sealed_credentials sealed FROM accounts.settings',
    );
    return { ...row?.chosen, ...(row?.sealed ? this.keyring.open<Values>(row.sealed) : {}) };
  }

  async lock(transaction: Transaction): Promise<void> {
    await transaction.query('SELECT 1 FROM accounts.settings FOR UPDATE');
  }

  /** Locks the settings and checks a patch against them. It writes nothing. */
  async plan(transaction: Transaction, patch: object): Promise<Result<SettingsChange>> {
    await this.lock(transaction);
    const before = await this.load(transaction);
    const changes = readPatch(patch, before, this.currency);
    if (!changes.ok) return changes;
    return ok({
      before,
      after: { ...before, ...changes.value },
      names: Object.keys(changes.value),
    });
  }

  async save(
    transaction: Transaction,
    actor: Actor,
    { before, after, names }: SettingsChange,
  ): Promise<void> {
    if (names.length === 0) return;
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
  }
}

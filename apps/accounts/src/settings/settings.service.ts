import { Injectable } from '@nestjs/common';
import { Caches } from '@wallet/accounts-client';
import {
  type Actor,
  CREDENTIAL_TABLE,
  ok,
  type ProviderCredentials,
  type Result,
} from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Keyring } from '@wallet/platform';
import {
  CREDENTIALS,
  maskedTree,
  readPatch,
  SETTINGS,
  treeOf,
  type Values,
} from './settings.rules';

export interface SettingsChange {
  readonly before: Values;
  readonly after: Values;
  /** Of the settings that differ. */
  readonly names: readonly string[];
}

const partOf = (chosen: Values, names: typeof SETTINGS): Values =>
  Object.fromEntries(Object.entries(chosen).filter(([name]) => names.has(name)));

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

  async credentials(session: Session): Promise<ProviderCredentials> {
    return treeOf(CREDENTIAL_TABLE, await this.load(session));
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
    this.outbox.add(transaction, {
      type: 'settings.changed',
      actor,
      before: maskedTree(before, names, '(set)'),
      after: maskedTree(after, names, '(changed)'),
    });
    transaction.afterCommit.push(() => this.caches.invalidate());
  }
}

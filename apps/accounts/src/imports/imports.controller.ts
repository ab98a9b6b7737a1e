import { setImmediate } from 'node:timers/promises';
import { Controller } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import {
  type ImportReport,
  ok,
  type ReplyOf,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Bus, Handles } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { MINUTE, Unavailable } from '@wallet/platform';
import { LRUCache } from 'lru-cache';
import { CustomerImportService } from './customer-import.service';
import { runImport, type Steps } from './import-run';
import { readImport } from './reading/file';

@Controller()
export class ImportsController {
  /** The imports in progress. One whose caller has gone is dropped, with its rows. */
  private readonly running = new LRUCache<string, Steps<ImportReport>>({
    ttl: 2 * MINUTE,
    ttlAutopurge: true,
    updateAgeOnGet: true,
  });

  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly customers: CustomerImportService,
  ) {}

  @Handles('accounts.open_import')
  async open({
    id,
    base64,
    options,
    ...caller
  }: RequestOf<'accounts.open_import'>): Promise<Result<null>> {
    const { bus, currency, customers } = this;
    const { timezone } = (await this.accounts.settings()).store;
    const file = await readImport(Buffer.from(base64, 'base64'), {
      ...options,
      currency,
      timezone,
    });
    const reserved = options.dryRun
      ? ok(null)
      : await bus.call('ledger.reserve_import_key', caller);
    // Kafka may deliver this call twice, and the second must not start the import over.
    if (reserved.ok && !this.running.has(id))
      this.running.set(id, runImport(file, { ...options, actor: caller.actor, bus, customers }));
    return reserved;
  }

  @Handles('accounts.continue_import')
  async continue({
    id,
  }: RequestOf<'accounts.continue_import'>): Promise<ReplyOf<'accounts.continue_import'>> {
    // In one process a whole import could run without waiting for I/O, and keep other requests out.
    await setImmediate();
    const step = await this.running.get(id)?.next();
    if (step && !step.done) return { progress: step.value };
    this.running.delete(id);
    if (!step?.value) throw new Unavailable('The import was interrupted', 'unknown');
    return { report: step.value };
  }
}

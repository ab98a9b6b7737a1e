import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { Caches } from '@wallet/accounts-client';
import type { RequestOf, Result, TemplateEdit } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { IdempotencyStore, Outbox } from '@wallet/messaging';
import type { Template } from './template';
import { TemplateEditEntity } from './template-edit.entity';
import { applyChange, UNEDITED } from './template-edit.rules';

type Edits = ReadonlyMap<string, TemplateEdit>;

/** Stores the merchant's edits of the templates. */
@Injectable()
export class TemplatesService {
  private readonly cached: (key: string, load: () => Promise<Edits>) => Promise<Edits>;

  constructor(
    private readonly database: Database,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly caches: Caches,
  ) {
    this.cached = caches.create<Edits>();
  }

  async edits(): Promise<Edits> {
    const rows = await this.database.manager.find(TemplateEditEntity);
    return new Map(rows.map(({ id, ...edit }) => [id, edit]));
  }

  /** For sending. Like a setting, it may lag a moment behind a change on another replica. */
  async cachedEdit(id: string): Promise<TemplateEdit> {
    return (await this.cached('', () => this.edits())).get(id) ?? UNEDITED;
  }

  change(
    template: Template,
    request: RequestOf<'notifications.change_template'>,
  ): Promise<Result<TemplateEdit>> {
    const { id, actor } = request;
    return this.idempotencyStore.once(request, async (transaction) => {
      const edits = transaction.manager.getRepository(TemplateEditEntity);
      // The row must exist before it can be locked.
      await edits.createQueryBuilder().insert().values({ id }).orIgnore().execute();
      const { subject, body, enabled } = await edits.findOneOrFail({
        where: { id },
        lock: { mode: 'pessimistic_write' },
      });
      const before = { subject, body, enabled };
      const edit = applyChange(template, before, request);
      if (!edit.ok || isDeepStrictEqual(edit.value, before)) return edit;
      const after = edit.value;
      await edits.update(id, after);
      this.outbox.add(transaction, { type: 'email_template.updated', actor, id, before, after });
      transaction.afterCommit.push(() => this.caches.invalidate());
      return edit;
    });
  }
}

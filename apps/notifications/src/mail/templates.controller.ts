import { isDeepStrictEqual } from 'node:util';
import { Controller } from '@nestjs/common';
import {
  type MailTemplate,
  notFound,
  ok,
  type PreviewedTemplate,
  refuse,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles, Outbox, IdempotencyStore } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, MINUTE } from '@wallet/platform';
import { applyChange, type Edit, edited, UNEDITED } from './template-edit.rules';
import { render } from './render';
import { StoredEdits } from './templates.service';
import type { Template } from './template';
import { TEMPLATES } from './templates';
import { secretsOf, variablesOf } from './wording';

const BUILT_IN: ReadonlyMap<string, Template> = new Map(Object.entries(TEMPLATES));
const NO_SUCH_TEMPLATE = notFound('template');

function viewOf(id: string, template: Template, edit: Edit): MailTemplate {
  const { title, subject, body, enabled, essential = false } = edited(template, edit);
  return {
    id,
    title,
    subject,
    body,
    enabled,
    essential,
    customized: edit.subject !== null || edit.body !== null,
    variables: variablesOf(template),
    requiredVariables: secretsOf(template),
  };
}

/** Lets staff read the mails' wording, and administrators change it. */
@Controller()
export class TemplateEditor {
  constructor(
    private readonly edits: StoredEdits,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  @Handles('notifications.templates')
  async list(): Promise<MailTemplate[]> {
    const edits = await this.edits.all();
    return [...BUILT_IN].map(([id, template]) => viewOf(id, template, edits.get(id) ?? UNEDITED));
  }

  @Handles('notifications.template')
  async get({ id }: RequestOf<'notifications.template'>): Promise<Result<PreviewedTemplate>> {
    const template = BUILT_IN.get(id);
    if (!template) return NO_SUCH_TEMPLATE;
    return ok(await this.previewed(id, template, await this.saved(id)));
  }

  @Handles('notifications.change_template')
  async change(
    request: RequestOf<'notifications.change_template'>,
  ): Promise<Result<PreviewedTemplate>> {
    const { id, actor } = request;
    if (actor.staff !== 'administrator')
      return refuse('rest_forbidden', 'Only an administrator may change a template.');
    const template = BUILT_IN.get(id);
    if (!template) return NO_SUCH_TEMPLATE;
    const edit = request.previewOnly
      ? applyChange(template, await this.saved(id), request)
      : await this.save(template, request);
    return edit.ok ? ok(await this.previewed(id, template, edit.value)) : edit;
  }

  private async saved(id: string): Promise<Edit> {
    return (await this.edits.all()).get(id) ?? UNEDITED;
  }

  private save(
    template: Template,
    request: RequestOf<'notifications.change_template'>,
  ): Promise<Result<Edit>> {
    const { id, actor } = request;
    return this.idempotencyStore.once(request, async (transaction) => {
      const before = await this.edits.lock(transaction, id);
      const after = applyChange(template, before, request);
      if (!after.ok || isDeepStrictEqual(after.value, { ...before })) return after;
      await this.edits.save(transaction, id, after.value);
      this.outbox.audit(transaction, {
        actor,
        action: 'email_template.updated',
        subject: `email_template:${id}`,
        before,
        after: after.value,
      });
      return after;
    });
  }

  private async previewed(id: string, template: Template, edit: Edit): Promise<PreviewedTemplate> {
    const preview = render(edited(template, edit), {
      facts: {
        firstName: 'Jane',
        registerLink: await this.accounts.registerUrl(),
        ...template.sample,
      },
      expiresAt: this.clock.date(10 * MINUTE).toISOString(),
      store: (await this.accounts.settings()).store,
      currency: this.currency,
    });
    return { ...viewOf(id, template, edit), preview };
  }
}

import { Controller } from '@nestjs/common';
import {
  type MailTemplate,
  notFound,
  ok,
  type PreviewedTemplate,
  refuse,
  type RequestOf,
  type Result,
  type TemplateEdit,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, MINUTE } from '@wallet/platform';
import { applyChange, edited, UNEDITED, viewOf } from './template-edit.rules';
import { render } from './render';
import { TemplatesService } from './templates.service';
import type { Template } from './template';
import { TEMPLATES } from './templates';

const BUILT_IN: ReadonlyMap<string, Template> = new Map(Object.entries(TEMPLATES));
const NO_SUCH_TEMPLATE = notFound('template');

/** Lets staff read the mails' wording, and administrators change it. */
@Controller()
export class TemplatesController {
  constructor(
    private readonly templates: TemplatesService,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  @Handles('notifications.templates')
  async list(): Promise<MailTemplate[]> {
    const edits = await this.templates.edits();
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
      : await this.templates.change(template, request);
    return edit.ok ? ok(await this.previewed(id, template, edit.value)) : edit;
  }

  private async saved(id: string): Promise<TemplateEdit> {
    return (await this.templates.edits()).get(id) ?? UNEDITED;
  }

  private async previewed(
    id: string,
    template: Template,
    edit: TemplateEdit,
  ): Promise<PreviewedTemplate> {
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

import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import type { MailTemplate, Page, PreviewedTemplate } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import {
  accepted,
  type ApiCall,
  Field,
  type ListCall,
  ListRoute,
  Paging,
  Route,
  type Wire,
} from '../kit';

/** One page holds them all, unless the caller asks for less. */
class TemplatePaging extends Paging {
  override per_page = 100;
}

class OneTemplate {
  @Field.text() id!: string;
}

class TemplateEdit extends OneTemplate {
  @Field.text({ optional: true, max: 200 }) subject?: string;
  @Field.text({ optional: true, max: 10_000, about: 'Plain text. The HTML is derived from it.' })
  body?: string;
  @Field.flag({ optional: true }) enabled?: boolean;
  @Field.flag({ optional: true, about: 'Back to the built-in wording, switched on.' })
  reset?: boolean;
  @Field.flag({ optional: true, about: 'Shows the result and saves nothing.' }) preview?: boolean;
}

const Template = Type.Object({
  id: Type.String({ examples: ['transfer_received'] }),
  title: Type.String(),
  subject: Type.String(),
  body: Type.String(),
  enabled: Type.Boolean(),
  essential: Type.Boolean({ description: 'It cannot be switched off.' }),
  customized: Type.Boolean(),
  variables: Type.Array(Type.String()),
  required_variables: Type.Array(Type.String()),
});

const Previewed = Type.Object({
  ...Template.properties,
  preview: Type.Object(
    { subject: Type.String(), text: Type.String(), html: Type.String() },
    { description: 'The mail, with sample facts.' },
  ),
});

const templateOf = ({
  variables,
  requiredVariables,
  ...rest
}: MailTemplate): Wire<typeof Template> => ({
  ...rest,
  variables: [...variables],
  required_variables: [...requiredVariables],
});

const previewedOf = ({ preview, ...template }: PreviewedTemplate): Wire<typeof Previewed> => ({
  ...templateOf(template),
  preview,
});

@Controller()
export class TemplateRoutes {
  constructor(private readonly bus: Bus) {}

  @ListRoute({
    name: 'list_email_templates',
    at: 'GET A /email_templates',
    access: 'staff',
    permission: 'messages:read',
    summary: 'List the mails that the store sends',
    input: TemplatePaging,
    item: Template,
  })
  async list({ slice }: ListCall<TemplatePaging>): Promise<Page<Wire<typeof Template>>> {
    const all = (await this.bus.call('notifications.templates', {})).map(templateOf);
    const items =
      'page' in slice
        ? all.slice((slice.page - 1) * slice.perPage, slice.page * slice.perPage)
        : all;
    return { items, total: all.length, next: null };
  }

  @Route({
    name: 'get_email_template',
    at: 'GET A /email_templates/{id}',
    access: 'staff',
    permission: 'messages:read',
    summary: "Read a mail's wording, its variables and a preview",
    input: OneTemplate,
    answer: Previewed,
  })
  async get({ input }: ApiCall<OneTemplate>): Promise<Wire<typeof Previewed>> {
    return previewedOf(accepted(await this.bus.call('notifications.template', { id: input.id })));
  }

  @Route({
    name: 'update_email_template',
    at: 'PUT A /email_templates/{id}',
    access: 'administrator',
    unknownParameters: 'tolerated',
    summary: 'Reword, preview, switch off or reset a mail',
    input: TemplateEdit,
    answer: Previewed,
  })
  async change({ input, acting }: ApiCall<TemplateEdit>): Promise<Wire<typeof Previewed>> {
    const { preview: previewOnly, ...change } = input;
    const request = { ...acting, ...change, previewOnly };
    return previewedOf(accepted(await this.bus.call('notifications.change_template', request)));
  }
}

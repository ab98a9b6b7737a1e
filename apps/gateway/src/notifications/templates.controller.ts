import { Body, Controller, Get, Param, Put, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Page, RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { pageOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  EmailTemplatesQuery,
  Previewed,
  Template,
  TemplateParams,
  UpdateEmailTemplateDto,
} from './templates.dto';

@Controller('wp-json/wkwp-wallet/v1/email_templates')
@Roles('staff')
export class TemplatesController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Get()
  @Permissions('messages:read')
  @ApiOperation({
    operationId: 'list_email_templates',
    summary: 'List the mails that the store sends',
  })
  @Paginated(Template)
  async list(@Query() { slice }: EmailTemplatesQuery): Promise<Page<Wire<typeof Template>>> {
    const templates = await this.bus.call('notifications.templates', {});
    return this.presenter.page(Template, pageOf(templates, slice));
  }

  @Get(':id')
  @Permissions('messages:read')
  @ApiOperation({
    operationId: 'get_email_template',
    summary: "Read a mail's wording, its variables and a preview",
  })
  @ApiOkResponse({ schema: Previewed })
  async get(@Param() { id }: TemplateParams): Promise<Wire<typeof Previewed>> {
    const template = unwrap(await this.bus.call('notifications.template', { id }));
    return this.presenter.one(Previewed, template);
  }

  @Put(':id')
  @Roles('administrator')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'update_email_template',
    summary: 'Reword, preview, switch off or reset a mail',
  })
  @ApiOkResponse({ schema: Previewed })
  async change(
    @Param() { id }: TemplateParams,
    @Body() { preview, ...change }: UpdateEmailTemplateDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Previewed>> {
    const request = { ...caller, id, ...change, previewOnly: preview };
    const template = unwrap(await this.bus.call('notifications.change_template', request));
    return this.presenter.one(Previewed, template);
  }
}

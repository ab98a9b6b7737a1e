import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { type Actor, mapPage, type Page, type RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentActor } from '../auth/caller.decorators';
import { missingParams, unwrap } from '../common/api.exception';
import { camelCased, IdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Roles, UnknownParameters } from '../common/route.decorators';
import { PageQuery } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import { CreateApiKeyDto, IssuedKey, Key, completeKey } from './api-keys.dto';

@Controller('wp-json/wkwp-wallet/v1/api_keys')
@Roles('administrator')
export class ApiKeysController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Post()
  @Idempotent()
  @ApiOperation({
    operationId: 'create_api_key',
    summary: 'Create an API key. Its secret is shown only here',
  })
  @ApiCreatedResponse({ schema: IssuedKey })
  async create(
    @Body() body: CreateApiKeyDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof IssuedKey>> {
    if (!body.scope && !body.permissions) throw missingParams(['scope']);
    const { ownerUserId: ownerId, ...terms } = camelCased(body);
    const request = { ...caller, ...terms, ownerId };
    const key = unwrap(await this.bus.call('accounts.create_api_key', request));
    return this.presenter.one(IssuedKey, completeKey(key));
  }

  @Get()
  @ApiOperation({ operationId: 'list_api_keys', summary: 'List the API keys' })
  @Paginated(Key)
  async list(@Query() { slice }: PageQuery): Promise<Page<Wire<typeof Key>>> {
    const page = await this.bus.call('accounts.api_keys', { slice });
    return this.presenter.page(Key, mapPage(page, completeKey));
  }

  @Delete(':id')
  @UnknownParameters('tolerated')
  @ApiOperation({ operationId: 'revoke_api_key', summary: 'Revoke an API key' })
  @ApiOkResponse({ schema: Key })
  async revoke(@Param() { id }: IdParams, @CurrentActor() actor: Actor): Promise<Wire<typeof Key>> {
    const key = unwrap(await this.bus.call('accounts.revoke_api_key', { actor, id }));
    return this.presenter.one(Key, completeKey(key));
  }
}

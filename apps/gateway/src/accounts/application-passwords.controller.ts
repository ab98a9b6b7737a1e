import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor, Page, RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentActor, SessionToken } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { IdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Roles, UnknownParameters } from '../common/route.decorators';
import { PageQuery } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  CreateApplicationPasswordDto,
  IssuedPassword,
  ListedPassword,
  RevokeApplicationPasswordsQuery,
  Revoked,
} from './application-passwords.dto';

@Controller('wp-json/wkwc_wallet/v1/application_passwords')
@Roles('signed-in')
export class ApplicationPasswordsController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Post()
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'create_application_password',
    summary: 'Create a password for a script. It is shown only here',
  })
  @ApiCreatedResponse({ schema: IssuedPassword })
  async create(
    @Body() body: CreateApplicationPasswordDto,
    @Caller() caller: RequestContext,
    @SessionToken() sessionToken?: string,
  ): Promise<Wire<typeof IssuedPassword>> {
    const request = { ...caller, ...body, sessionToken };
    const issued = unwrap(await this.bus.call('accounts.create_application_password', request));
    return this.presenter.one(IssuedPassword, issued);
  }

  @Get()
  @ApiOperation({
    operationId: 'list_application_passwords',
    summary: 'List my application passwords',
  })
  @Paginated(ListedPassword)
  async list(
    @Query() { slice }: PageQuery,
    @CurrentActor() actor: Actor,
  ): Promise<Page<Wire<typeof ListedPassword>>> {
    const page = await this.bus.call('accounts.application_passwords', { actor, slice });
    return this.presenter.page(ListedPassword, page);
  }

  @Delete(':id')
  @UnknownParameters('tolerated')
  @ApiOperation({
    operationId: 'revoke_application_password',
    summary: 'Revoke one of my application passwords',
  })
  @ApiOkResponse({ schema: Revoked })
  revokeOne(
    @Param() { id }: IdParams,
    @CurrentActor() actor: Actor,
  ): Promise<Wire<typeof Revoked>> {
    return this.revoke({ id }, actor);
  }

  @Delete()
  @ApiOperation({
    operationId: 'revoke_application_passwords',
    summary: 'Revoke all my application passwords',
  })
  @ApiOkResponse({ schema: Revoked })
  async revoke(
    @Query() { id }: RevokeApplicationPasswordsQuery,
    @CurrentActor() actor: Actor,
  ): Promise<Wire<typeof Revoked>> {
    const revoked = await this.bus.call('accounts.revoke_application_passwords', { actor, id });
    return { revoked: unwrap(revoked) };
  }
}

import { Controller, Get, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { AccountsClient } from '@wallet/accounts-client';
import { type Actor, mapPage, type Page, type UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { CurrentActor } from '../auth/caller.decorators';
import { Permissions, Roles } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import { AuditEntry, AuditLogQuery } from './audit-log.dto';

@Controller('wp-json/wkwp-wallet/v1/audit_log')
@Roles('staff')
export class AuditLogController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
  ) {}

  @Get()
  @Permissions('audit_log:read')
  @ApiOperation({
    operationId: 'list_audit_log',
    summary: 'List what staff, API keys and the command line have done',
  })
  @Paginated(AuditEntry)
  async list(
    @Query() query: AuditLogQuery,
    @CurrentActor() actor: Actor,
  ): Promise<Page<Wire<typeof AuditEntry>>> {
    const { apiKeyId: keyId, ...search } = searchOf(query);
    const page = await this.bus.call('accounts.audit_log', { ...search, keyId, reader: actor });
    const users = await this.accounts.usersById(page.items.map(({ actor }) => actor.userId));
    const nameOf = (id?: UserId): string | null => {
      const user = id ? users.get(id) : undefined;
      return [user?.firstName, user?.lastName].filter(Boolean).join(' ') || null;
    };
    return mapPage(page, ({ id, at, actor, action, userId, subject, before, after }) => ({
      id,
      created_at: at,
      via: actor.via,
      actor_id: actor.userId ?? null,
      actor_name: nameOf(actor.userId),
      actor_role: actor.staff ?? null,
      api_key_id: actor.keyId ?? null,
      action,
      user_id: userId,
      subject,
      before,
      after,
    }));
  }
}

import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { mapPage, type Page, type UserId } from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Field, type ListCall, ListRoute, PeriodPaging, Shape, type Wire } from '../kit';

class AuditSearch extends PeriodPaging {
  @Field.id({ optional: true, about: 'Who acted.' }) actor_id?: UserId;
  @Field.id({ optional: true }) api_key_id?: number;
  @Field.id({ optional: true, about: 'The customer concerned.' }) user_id?: UserId;
  @Field.text({
    optional: true,
    about: 'Such as `customer.updated`, or `customer` for all of those.',
  })
  action?: string;
  @Field.text({ optional: true, about: 'Such as `api_key:7`.' }) subject?: string;
}

const State = Shape.nullable(Type.Unsafe<object>({ type: 'object' }));

const AuditEntry = Type.Object({
  id: Type.Integer(),
  created_at: Shape.time,
  via: Type.String({ examples: ['session', 'application_password', 'api_key', 'cli'] }),
  actor_id: Shape.nullable(Type.Integer()),
  actor_name: Shape.nullable(Type.String()),
  actor_role: Shape.nullable(Type.String()),
  api_key_id: Shape.nullable(Type.Integer()),
  action: Type.String(),
  user_id: Shape.nullable(Type.Integer()),
  subject: Shape.nullable(Type.String()),
  before: State,
  after: State,
});

@Controller()
export class AuditRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
  ) {}

  @ListRoute({
    name: 'list_audit_log',
    at: 'GET A /audit_log',
    access: 'staff',
    permission: 'audit_log:read',
    summary: 'List what staff, API keys and the command line have done',
    input: AuditSearch,
    item: AuditEntry,
  })
  async list(call: ListCall<AuditSearch>): Promise<Page<Wire<typeof AuditEntry>>> {
    const { input, calendar, slice } = call;
    const page = await this.bus.call('accounts.audit_log', {
      ...calendar.period(input),
      reader: call.actor,
      actorId: input.actor_id,
      keyId: input.api_key_id,
      userId: input.user_id,
      action: input.action,
      subject: input.subject,
      slice,
    });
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

import type { Readable } from 'node:stream';
import { Controller, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import { ApiAcceptedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import {
  type Actor,
  EXPORT_SECTIONS,
  type Page,
  type Person,
  type RequestContext,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock } from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import type { FastifyReply } from 'fastify';
import { accountOf } from '../accounts/customers.dto';
import { Caller, CurrentActor } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { IdParams } from '../common/common.dto';
import { Downloads } from '../common/downloads';
import { Idempotent } from '../common/idempotency.interceptor';
import { Permissions, Roles } from '../common/route.decorators';
import { CustomerExport, ErasureState, SECTIONS } from './privacy.dto';

@Controller('wp-json/wkwp-wallet/v1/customers')
@Roles('staff')
export class PrivacyController {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly currency: Currency,
    private readonly downloads: Downloads,
  ) {}

  @Get(':id/export')
  @Permissions(['personal_data:read', 'payout_details:read'])
  @ApiOperation({
    operationId: 'export_customer',
    summary: 'Download everything that is held about a customer, which is audited',
  })
  @ApiOkResponse({ schema: CustomerExport })
  async export(
    @Param() { id }: IdParams,
    @CurrentActor() actor: Actor,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Readable> {
    const { currency } = this;
    const about = { actor, userId: id };
    const person = unwrap(await this.bus.call('accounts.begin_export', about));
    const head = {
      exported_at: this.clock.date().toISOString(),
      currency: currency.code,
      balance: currency.format((await this.bus.call('ledger.wallet', about)).balance),
      profile: accountOf(unwrap(await this.bus.call('accounts.customer', about))),
    };
    reply
      .type('application/json; charset=utf-8')
      .header('content-disposition', `attachment; filename="customer-${id}.json"`);
    return this.downloads.stream(reply.request, this.document(head, person));
  }

  @Post(':id/erase')
  @HttpCode(202)
  @Permissions('customers:erase')
  @Idempotent()
  @ApiOperation({
    operationId: 'erase_customer',
    summary: "Close an empty wallet and erase its customer's personal data, for good",
  })
  @ApiAcceptedResponse({ schema: ErasureState })
  async erase(
    @Param() { id }: IdParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof ErasureState>> {
    const { userId, requestedAt, completedAt } = unwrap(
      await this.bus.call('accounts.erase_customer', { ...caller, userId: id }),
    );
    return {
      user_id: userId,
      status: completedAt ? 'erased' : 'erasing',
      requested_at: requestedAt,
      completed_at: completedAt,
    };
  }

  /** A row to a line, a page at a time. A failure cuts the connection before the closing brace. */
  private async *document(head: object, person: Person): AsyncGenerator<string> {
    yield JSON.stringify(head, null, 2).slice(0, -'\n}'.length);
    for (const section of SECTIONS) {
      yield `,\n  "${section}": [`;
      let after: string | null = null;
      do {
        const slice = { person, section, after };
        const page: Page<object> = await this.bus.call(`${EXPORT_SECTIONS[section]}.export`, slice);
        const lines = page.items.map((item) => `\n    ${JSON.stringify(item)}`).join(',');
        if (lines) yield after === null ? lines : `,${lines}`;
        after = page.next;
      } while (after !== null);
      yield '\n  ]';
    }
    yield '\n}\n';
  }
}

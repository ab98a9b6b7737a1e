import type { Readable } from 'node:stream';
import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  EXPORT_SECTIONS,
  type ExportSection,
  type Page,
  type Person,
  type UserId,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { Account, accountOf } from '../accounts/profile';
import { accepted, ApiCall, download, Field, Route, Shape, type Wire } from '../kit';

const SECTIONS = Object.keys(EXPORT_SECTIONS) as ExportSection[];

class CustomerId {
  @Field.id() id!: UserId;
}

const Rows = Type.Array(Type.Object({}, { additionalProperties: true }));

const CustomerExport = Type.Object({
  exported_at: Shape.time,
  currency: Type.String(),
  balance: Type.String(),
  profile: Account,
  ...Object.fromEntries(SECTIONS.map((section) => [section, Rows])),
});

const ErasureState = Type.Object({
  user_id: Type.Integer(),
  status: Type.Union([Type.Literal('erasing'), Type.Literal('erased')]),
  requested_at: Shape.time,
  completed_at: Type.Union([Shape.time, Type.Null()]),
});

@Controller()
export class PrivacyRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
  ) {}

  @Route({
    name: 'export_customer',
    at: 'GET A /customers/{id}/export',
    access: 'staff',
    permission: ['personal_data:read', 'payout_details:read'],
    summary: 'Download everything that is held about a customer, which is audited',
    input: CustomerId,
    answer: CustomerExport,
  })
  async export(call: ApiCall<CustomerId>): Promise<Readable> {
    const { input, actor, reply, context } = call;
    const { currency } = context;
    const about = { actor, userId: input.id };
    const person = accepted(await this.bus.call('accounts.begin_export', about));
    const head = {
      exported_at: this.clock.date().toISOString(),
      currency: currency.code,
      balance: currency.format((await this.bus.call('ledger.wallet', about)).balance),
      profile: accountOf(accepted(await this.bus.call('accounts.customer', about))),
    };
    reply
      .type('application/json; charset=utf-8')
      .header('content-disposition', `attachment; filename="customer-${input.id}.json"`);
    return download(call, this.document(head, person));
  }

  @Route({
    name: 'erase_customer',
    at: 'POST A /customers/{id}/erase',
    access: 'staff',
    permission: 'customers:erase',
    summary: "Close an empty wallet and erase its customer's personal data, for good",
    input: CustomerId,
    status: 202,
    answer: ErasureState,
  })
  async erase({ input, acting }: ApiCall<CustomerId>): Promise<Wire<typeof ErasureState>> {
    const { userId, requestedAt, completedAt } = accepted(
      await this.bus.call('accounts.erase_customer', { ...acting, userId: input.id }),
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

import { Controller } from '@nestjs/common';
import type { Page } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { accepted, Field, type ListCall, ListRoute, Paging, type Wire } from '../kit';
import { Recipient, recipientOf } from './transfer-shapes';

class RecipientSearch extends Paging {
  @Field.text({ optional: true, about: 'The start of an address, a username or a first name.' })
  search = '';
}

@Controller()
export class RecipientRoutes {
  constructor(private readonly bus: Bus) {}

  @ListRoute({
    name: 'list_recipients',
    at: 'GET C /recipients',
    access: 'signed-in',
    summary: 'Suggest up to ten people to send money to',
    input: RecipientSearch,
    item: Recipient,
  })
  async list({
    input,
    actor,
    userId,
    slice,
  }: ListCall<RecipientSearch>): Promise<Page<Wire<typeof Recipient>>> {
    const payees = accepted(
      await this.bus.call('transfers.recipients', { actor, userId, search: input.search }),
    );
    const shown =
      'page' in slice
        ? payees.slice((slice.page - 1) * slice.perPage, slice.page * slice.perPage)
        : payees;
    return { items: shown.map(recipientOf), total: payees.length, next: null };
  }
}

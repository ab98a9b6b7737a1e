import { Injectable } from '@nestjs/common';
import type { TSchema } from '@sinclair/typebox';
import { AccountsClient } from '@wallet/accounts-client';
import { mapPage, type Page, type UserId } from '@wallet/contracts';
import { Currency } from '@wallet/money';
import { present, type Source, type Wire } from '@wallet/reports';

type Owned = { readonly userId: UserId };
type WithEmail<Item> = Item & { readonly email: string | undefined };

/** Turns services' records into answers in the store's currency. `present` has the rules. */
@Injectable()
export class Presenter {
  constructor(
    private readonly currency: Currency,
    private readonly accounts: AccountsClient,
  ) {}

  one<Schema extends TSchema>(schema: Schema, record: NoInfer<Source<Schema>>): Wire<Schema> {
    return present(schema, record, this.currency);
  }

  page<Schema extends TSchema>(
    schema: Schema,
    page: Page<NoInfer<Source<Schema>>>,
  ): Page<Wire<Schema>> {
    return mapPage(page, (record) => this.one(schema, record));
  }

  /** Adds the address of the record's customer, which only accounts knows. */
  async withEmail<Item extends Owned>(record: Item): Promise<WithEmail<Item>> {
    return { ...record, email: (await this.accounts.find({ id: record.userId }))?.email };
  }

  async withEmails<Item extends Owned>(page: Page<Item>): Promise<Page<WithEmail<Item>>> {
    const users = await this.accounts.usersById(page.items.map(({ userId }) => userId));
    return mapPage(page, (record) => ({ ...record, email: users.get(record.userId)?.email }));
  }
}

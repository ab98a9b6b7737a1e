import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import type { UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { accepted, ApiCall, Field, Route, Shape, type Wire } from '../kit';
import { Success } from './login-routes';
import { Account, accountOf, CLEARABLE, ContactChange, contactChangeOf } from './profile';

class MailedToken {
  @Field.secret() token!: string;
}

class CustomerId {
  @Field.id() id!: UserId;
}

class ShownChange extends CustomerId {
  @Field.email({ ...CLEARABLE, about: 'The address that is waiting, if one is.' })
  email?: string | null;
  @Field.text({ ...CLEARABLE, about: 'The phone number that is waiting, if one is.' })
  phone?: string | null;
}

const Waiting = Type.Object({ contact_change: Shape.nullable(ContactChange) });

/** A new address or phone number from the shop, which waits for the customer or for staff. */
@Controller()
export class ContactChangeRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'preview_contact_change',
    at: 'POST C /contact_change/preview',
    access: 'anyone',
    summary: 'Show what a mailed link would change, without using it',
    input: MailedToken,
    answer: ContactChange,
  })
  async preview({ input }: ApiCall<MailedToken>): Promise<Wire<typeof ContactChange>> {
    return contactChangeOf(accepted(await this.bus.call('accounts.preview_contact_change', input)));
  }

  @Route({
    name: 'confirm_own_contact_change',
    at: 'POST C /contact_change/confirm',
    access: 'anyone',
    summary: "Accept the shop's new address or phone number, by the mailed link",
    input: MailedToken,
    answer: Success,
  })
  async confirmByLink({ input }: ApiCall<MailedToken>): Promise<Wire<typeof Success>> {
    accepted(await this.bus.call('accounts.confirm_own_contact_change', input));
    return { success: true };
  }

  @Route({
    name: 'get_contact_change',
    at: 'GET A /customers/{id}/contact_change',
    access: 'staff',
    permission: 'customers:read',
    summary: 'Show the new address or phone number that the shop has reported',
    input: CustomerId,
    answer: Waiting,
  })
  async show({ input, actor }: ApiCall<CustomerId>): Promise<Wire<typeof Waiting>> {
    const request = { actor, userId: input.id };
    const change = accepted(await this.bus.call('accounts.contact_change', request));
    return { contact_change: change && contactChangeOf(change) };
  }

  @Route({
    name: 'confirm_contact_change',
    at: 'POST A /customers/{id}/contact_change/confirm',
    access: 'staff',
    permission: ['customers:write', 'logins:write'],
    summary: "Accept the shop's new address or phone number for a customer",
    input: ShownChange,
    answer: Account,
  })
  async confirm({ input, acting }: ApiCall<ShownChange>): Promise<Wire<typeof Account>> {
    const change = { email: input.email || undefined, phone: input.phone || undefined };
    const request = { ...acting, userId: input.id, change };
    return accountOf(accepted(await this.bus.call('accounts.confirm_contact_change', request)));
  }

  @Route({
    name: 'dismiss_contact_change',
    at: 'DELETE A /customers/{id}/contact_change',
    access: 'staff',
    permission: 'customers:write',
    summary: "Drop the shop's new address or phone number, and void its link",
    input: CustomerId,
    answer: Success,
  })
  async dismiss({ input, acting }: ApiCall<CustomerId>): Promise<Wire<typeof Success>> {
    accepted(
      await this.bus.call('accounts.dismiss_contact_change', { ...acting, userId: input.id }),
    );
    return { success: true };
  }
}

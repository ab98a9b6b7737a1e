import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { mapPage, type Page, type UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import {
  accepted,
  ApiCall,
  Field,
  type ListCall,
  ListRoute,
  Paging,
  Route,
  Shape,
  type Wire,
} from '../kit';
import { Success } from './login-routes';
import { Account, accountOf } from './profile';

class ShopUserId {
  @Field.id({ about: "The shop's id, below 1,000,000,000." }) shop_user_id!: UserId;
}

class NewLink extends ShopUserId {
  @Field.id() id!: UserId;
}

class MailedToken extends ShopUserId {
  @Field.secret() token!: string;
}

class LinkSearch extends Paging {
  @Field.id({ optional: true }) user_id?: UserId;
  @Field.id({ optional: true }) shop_user_id?: UserId;
}

const WaitingLink = Type.Object({
  shop_user_id: Type.Integer(),
  user_id: Type.Integer(),
  email: Type.String(),
  created_at: Shape.time,
});

/** Ties an account with an id of the wallet's to the shop's id for the same person. */
@Controller()
export class LinkRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'link_customer',
    at: 'POST A /customers/{id}/link',
    access: 'staff',
    // Whoever has the shop account can sign in to the wallet from then on.
    permission: ['customers:write', 'logins:write'],
    summary: "Link an account to the shop's id, for good",
    input: NewLink,
    answer: Account,
  })
  async link({ input, acting }: ApiCall<NewLink>): Promise<Wire<typeof Account>> {
    const request = { ...acting, userId: input.id, shopUserId: input.shop_user_id };
    return accountOf(accepted(await this.bus.call('accounts.link_customer', request)));
  }

  @ListRoute({
    name: 'list_waiting_links',
    at: 'GET A /waiting_links',
    access: 'staff',
    permission: 'customers:read',
    summary: "List the shop's customers who have the address of an account that is not linked",
    input: LinkSearch,
    item: WaitingLink,
  })
  async list({ input, slice }: ListCall<LinkSearch>): Promise<Page<Wire<typeof WaitingLink>>> {
    const search = { userId: input.user_id, shopUserId: input.shop_user_id, slice };
    return mapPage(await this.bus.call('accounts.waiting_links', search), (link) => ({
      shop_user_id: link.shopUserId,
      user_id: link.userId,
      email: link.email,
      created_at: link.createdAt,
    }));
  }

  @Route({
    name: 'mail_waiting_link',
    at: 'POST A /waiting_links/{shop_user_id}/mail',
    access: 'staff',
    permission: 'logins:write',
    summary: "Mail a waiting link to the account's address again",
    input: ShopUserId,
    answer: Success,
  })
  async mail({ input, acting }: ApiCall<ShopUserId>): Promise<Wire<typeof Success>> {
    const request = { ...acting, shopUserId: input.shop_user_id };
    accepted(await this.bus.call('accounts.mail_waiting_link', request));
    return { success: true };
  }

  @Route({
    name: 'confirm_waiting_link',
    at: 'POST A /waiting_links/{shop_user_id}/confirm',
    access: 'staff',
    permission: 'logins:write',
    summary: 'Link the customer who is signed in to the shop and has brought the mailed token',
    input: MailedToken,
    answer: Account,
  })
  async confirm({ input, acting }: ApiCall<MailedToken>): Promise<Wire<typeof Account>> {
    const request = { ...acting, shopUserId: input.shop_user_id, token: input.token };
    return accountOf(accepted(await this.bus.call('accounts.confirm_waiting_link', request)));
  }
}

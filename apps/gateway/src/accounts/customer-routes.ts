import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { type AccountFields, mapPage, type Page, type UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { requirePermission } from '../access/permission';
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
import { Account, accountOf, CLEARABLE, profileIn, ProfileInput, STATUSES } from './profile';

type Status = (typeof STATUSES)[number];

class StaffInput extends ProfileInput {
  @Field.secret({ optional: true }) password?: string;
  @Field.email(CLEARABLE) billing_email?: string | null;
  @Field.list(Field.text(), { optional: true }) roles?: string[];
  @Field.flag({ optional: true }) bnpl_eligible?: boolean;
}

class NewCustomer extends StaffInput {
  @Field.email() email!: string;
  @Field.id({ optional: true, about: "The shop's id, below 1,000,000,000." }) user_id?: UserId;
}

class CustomerChange extends StaffInput {
  @Field.id() id!: UserId;
  @Field.email({ optional: true }) email?: string;
  @Field.flag({ optional: true, about: 'The staff lock.' }) transfers_locked?: boolean;
  @Field.choice(STATUSES, { optional: true }) status?: Status;
}

class CustomerSearch extends Paging {
  @Field.email({ optional: true, neverBlank: true, about: "The account's own address, whole." })
  email?: string;
  @Field.text({ optional: true, about: 'An id, or part of a name, address or phone number.' })
  search?: string;
  @Field.text({ optional: true }) role?: string;
  @Field.choice(STATUSES, { optional: true }) status?: Status;
}

class CustomerId {
  @Field.id() id!: UserId;
}

class NewLoginLink extends CustomerId {
  @Field.text({ optional: true, max: 2000, about: 'A path on this site.' }) redirect_to?: string;
  @Field.text({
    optional: true,
    max: 2000,
    about: 'Where the browser goes when this login signs out.',
  })
  logout_url?: string;
}

const LoginLink = Type.Object({ url: Type.String(), expires_at: Shape.time });

const fieldsIn = (input: StaffInput): AccountFields => ({
  ...profileIn(input),
  password: input.password,
  billingEmail: input.billing_email,
  roles: input.roles,
  bnplEligible: input.bnpl_eligible,
});

const isSuspended = (status?: Status): boolean | undefined => status && status === 'suspended';

@Controller()
export class CustomerRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'create_customer',
    at: 'POST A /customers',
    access: 'staff',
    permission: 'customers:write',
    unknownParameters: 'tolerated',
    summary: 'Create an account that is active at once',
    input: NewCustomer,
    status: 201,
    answer: Account,
  })
  async create({
    input,
    sent,
    acting,
    identity,
  }: ApiCall<NewCustomer>): Promise<Wire<typeof Account>> {
    if (input.password !== undefined) requirePermission(identity.caller, 'logins:write');
    const fields = { ...fieldsIn(input), email: input.email };
    const request = { ...acting, userId: sent.user_id, fields };
    return accountOf(accepted(await this.bus.call('accounts.create_customer', request)));
  }

  @ListRoute({
    name: 'list_customers',
    at: 'GET A /customers',
    access: 'staff',
    permission: 'customers:read',
    summary: 'List and search accounts',
    input: CustomerSearch,
    item: Account,
  })
  async list({
    input,
    actor,
    slice,
  }: ListCall<CustomerSearch>): Promise<Page<Wire<typeof Account>>> {
    const { email, search, role, status } = input;
    const filter = { email, search, role, suspended: isSuspended(status) };
    return mapPage(
      await this.bus.call('accounts.customers', { actor, ...filter, slice }),
      accountOf,
    );
  }

  @Route({
    name: 'get_customer',
    at: 'GET A /customers/{id}',
    access: 'staff',
    permission: 'customers:read',
    summary: 'Show one account',
    input: CustomerId,
    answer: Account,
  })
  async show({ input, actor }: ApiCall<CustomerId>): Promise<Wire<typeof Account>> {
    return accountOf(
      accepted(await this.bus.call('accounts.customer', { actor, userId: input.id })),
    );
  }

  @Route({
    name: 'change_customer',
    at: 'PATCH A /customers/{id}',
    access: 'staff',
    permission: 'customers:write',
    unknownParameters: 'tolerated',
    summary: 'Change, lock or suspend an account',
    input: CustomerChange,
    answer: Account,
  })
  async change({
    input,
    acting,
    identity,
  }: ApiCall<CustomerChange>): Promise<Wire<typeof Account>> {
    // Whoever chooses the password, or the address that resets it, can sign in as the customer.
    if (input.password !== undefined || input.email !== undefined)
      requirePermission(identity.caller, 'logins:write');
    const changed = await this.bus.call('accounts.change_customer', {
      ...acting,
      userId: input.id,
      fields: { ...fieldsIn(input), email: input.email },
      staffLock: input.transfers_locked,
      suspended: isSuspended(input.status),
    });
    return accountOf(accepted(changed));
  }

  @Route({
    name: 'create_login_link',
    at: 'POST A /customers/{id}/login_link',
    access: 'staff',
    permission: 'logins:write',
    unknownParameters: 'tolerated',
    summary: 'Make a link that signs a customer in, once and within five minutes',
    input: NewLoginLink,
    status: 201,
    answer: LoginLink,
  })
  async loginLink({ input, acting }: ApiCall<NewLoginLink>): Promise<Wire<typeof LoginLink>> {
    const request = {
      ...acting,
      userId: input.id,
      redirectTo: input.redirect_to || undefined,
      logoutUrl: input.logout_url || undefined,
    };
    const { url, expiresAt } = accepted(await this.bus.call('accounts.create_login_link', request));
    return { url, expires_at: expiresAt };
  }

  @Route({
    name: 'end_link_logins',
    at: 'DELETE A /customers/{id}/link_logins',
    access: 'staff',
    permission: 'logins:write',
    summary: "End the customer's logins that began with a login link, and void unused links",
    input: CustomerId,
  })
  async endLinkLogins({ input, acting }: ApiCall<CustomerId>): Promise<void> {
    accepted(await this.bus.call('accounts.end_link_logins', { ...acting, userId: input.id }));
  }
}

import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { type ApplicationPassword, mapPage, type Page } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import {
  accepted,
  ApiCall,
  Field,
  type ListCall,
  ListRoute,
  Route,
  Shape,
  type Wire,
} from '../kit';

class NewPassword {
  @Field.text({ about: 'What it is for.' }) name!: string;
}

class PasswordId {
  @Field.id() id!: number;
}

class AnyPassword {
  @Field.id({ optional: true, neverBlank: true, about: 'Only this one.' }) id?: number;
}

const Listed = Type.Object({
  id: Type.Integer(),
  name: Type.String(),
  created_at: Shape.time,
  last_used_at: Shape.nullable(Shape.time),
});
const Issued = Type.Object({ ...Listed.properties, password: Type.String() });
const Revoked = Type.Object({ revoked: Type.Integer() });

const listed = (password: ApplicationPassword): Wire<typeof Listed> => ({
  id: password.id,
  name: password.name,
  created_at: password.createdAt,
  last_used_at: password.lastUsedAt,
});

@Controller()
export class ApplicationPasswordRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'create_application_password',
    at: 'POST C /application_passwords',
    access: 'signed-in',
    unknownParameters: 'tolerated',
    summary: 'Create a password for a script. It is shown only here',
    input: NewPassword,
    status: 201,
    answer: Issued,
  })
  async create({ input, acting, identity }: ApiCall<NewPassword>): Promise<Wire<typeof Issued>> {
    const sessionToken = identity.proof?.kind === 'session' ? identity.proof.token : undefined;
    const request = { ...acting, name: input.name, sessionToken };
    const issued = accepted(await this.bus.call('accounts.create_application_password', request));
    return { ...listed(issued), password: issued.password };
  }

  @ListRoute({
    name: 'list_application_passwords',
    at: 'GET C /application_passwords',
    access: 'signed-in',
    summary: 'List my application passwords',
    item: Listed,
  })
  async list({ actor, slice }: ListCall): Promise<Page<Wire<typeof Listed>>> {
    return mapPage(await this.bus.call('accounts.application_passwords', { actor, slice }), listed);
  }

  @Route({
    name: 'revoke_application_password',
    at: 'DELETE C /application_passwords/{id}',
    access: 'signed-in',
    unknownParameters: 'tolerated',
    summary: 'Revoke one of my application passwords',
    input: PasswordId,
    answer: Revoked,
  })
  revokeOne(call: ApiCall<PasswordId>): Promise<Wire<typeof Revoked>> {
    return this.revoke(call);
  }

  @Route({
    name: 'revoke_application_passwords',
    at: 'DELETE C /application_passwords',
    access: 'signed-in',
    summary: 'Revoke all my application passwords',
    input: AnyPassword,
    answer: Revoked,
  })
  async revoke({ input, actor }: ApiCall<AnyPassword>): Promise<Wire<typeof Revoked>> {
    const request = { actor, id: input.id };
    return {
      revoked: accepted(await this.bus.call('accounts.revoke_application_passwords', request)),
    };
  }
}

import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import { FIRST_OWN_ID } from '@wallet/contracts';
import type { Observable } from 'rxjs';
import { requestIn } from '../common/api-request';
import type { Route } from '../common/route';
import type { Values } from './request-parameters';
import { WordPressInputPipe } from './wordpress-input.pipe';

/** Customers' ids are known by their names, so that no new route can forget to take the shop's. */
const CUSTOMER_ID = /^(?!shop_)(\w+_)?(user|customer|sender|recipient|actor)_id$/;

/**
 * Runs the input pipe, and leaves its DTOs where `@Param()`, `@Query()` and `@Body()` find them.
 * Nest would run a pipe for each argument alone and after the interceptors, but the rules concern
 * the whole request, and the idempotency interceptor needs the validated values.
 */
@Injectable()
export class InputInterceptor implements NestInterceptor {
  constructor(
    private readonly pipe: WordPressInputPipe,
    private readonly accounts: AccountsClient,
  ) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const request = requestIn(context);
    const { route, parameters } = request;
    // An upload is still on the wire, and its route's own interceptor reads it.
    const dtos = route.fields.some(({ files }) => files) ? {} : this.pipe.transform(parameters);
    const input: Values = { ...dtos.params, ...dtos.query, ...dtos.body };
    for (const dto of Object.values(dtos)) await this.resolveShopIds(route, dto);
    Object.assign(request, dtos, { input });
    return next.handle();
  }

  /** Replaces each id of the shop's that is linked to an account by that account's own id. */
  private async resolveShopIds(route: Route, dto: Record<string, unknown>): Promise<void> {
    for (const { name, keepsShopId } of route.fields) {
      const id = dto[name];
      if (typeof id !== 'number' || id >= FIRST_OWN_ID || keepsShopId) continue;
      if (CUSTOMER_ID.test(name) || route.path.includes(`/customers/{${name}}`))
        dto[name] = (await this.accounts.find({ id }))?.id ?? id;
    }
  }
}

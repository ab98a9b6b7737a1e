import { Controller } from '@nestjs/common';
import { type MoneyRequest, ok, type RequestOf, type Result } from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles, IdempotencyStore } from '@wallet/messaging';
import { Announcer } from './announcer';
import { HeldRequests } from './held-requests/held-requests.service';
import { Records } from './requests/request.repository';
import { obstacle } from './requests/request.rules';

const ENDINGS = { decline: 'declined', cancel: 'cancelled' } as const;

type Closure = RequestOf<`money-requests.${keyof typeof ENDINGS}`>;

/** The two ways in which a person ends a request without moving money. */
@Controller()
export class Closing {
  constructor(
    private readonly accounts: AccountsClient,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly records: Records,
    private readonly held: HeldRequests,
    private readonly announcer: Announcer,
  ) {}

  @Handles('money-requests.decline')
  decline(closure: Closure): Promise<Result<MoneyRequest>> {
    return this.close('decline', closure);
  }

  @Handles('money-requests.cancel')
  cancel(closure: Closure): Promise<Result<MoneyRequest>> {
    return this.close('cancel', closure);
  }

  private async close(step: keyof typeof ENDINGS, closure: Closure): Promise<Result<MoneyRequest>> {
    const { id, actor } = closure;
    const [settings] = await Promise.all([this.accounts.settings(), this.held.catchUp()]);
    return this.idempotencyStore.once<MoneyRequest>(closure, async (transaction) => {
      const ready =
        obstacle(settings) ?? (await this.records.lockFor(transaction, step, actor, id));
      if (!ready.ok) return ready;
      const row = await this.records.close(transaction, id, ENDINGS[step]);
      this.announcer[ENDINGS[step]](transaction, row, actor);
      return ok(this.records.show(actor, row));
    });
  }
}

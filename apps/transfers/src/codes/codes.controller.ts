import { Controller } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import { notFound, ok, type RequestOf, type Result } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { CodesService } from './codes.service';
import { StepUp } from './step-up';

@Controller()
export class CodesController {
  constructor(
    private readonly accounts: AccountsClient,
    private readonly stepUp: StepUp,
    private readonly codes: CodesService,
  ) {}

  @Handles('transfers.confirm_payment')
  async confirmPayment(request: RequestOf<'transfers.confirm_payment'>): Promise<Result<null>> {
    const confirmed = await this.stepUp.confirm(request, request, request.code);
    return confirmed.ok ? ok(null) : confirmed;
  }

  @Handles('transfers.forgive_guesses')
  async forgiveGuesses({
    actor,
    userId,
  }: RequestOf<'transfers.forgive_guesses'>): Promise<Result<null, 'not_found'>> {
    if (!(await this.accounts.find({ id: userId }))) return notFound('customer');
    await this.codes.forgiveGuesses(actor, userId);
    return ok(null);
  }
}

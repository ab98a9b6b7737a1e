import { Controller } from '@nestjs/common';
import type { Login, ReplyOf, RequestOf, Result } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { FirstAdministratorService } from './first-administrator.service';
import { RegistrationsService } from './registrations.service';

@Controller()
export class RegistrationsController {
  constructor(
    private readonly registrations: RegistrationsService,
    private readonly firstAdministrator: FirstAdministratorService,
  ) {}

  @Handles('accounts.register')
  register(request: RequestOf<'accounts.register'>): Promise<Result<null>> {
    return this.registrations.register(request);
  }

  @Handles('accounts.verify_email')
  verify(request: RequestOf<'accounts.verify_email'>): Promise<ReplyOf<'accounts.verify_email'>> {
    return this.registrations.verify(request);
  }

  @Handles('accounts.confirm_mailbox')
  confirmMailbox({ token }: RequestOf<'accounts.confirm_mailbox'>): Promise<Result<null>> {
    return this.registrations.confirmMailbox(token);
  }

  @Handles('accounts.set_up')
  setUp(request: RequestOf<'accounts.set_up'>): Promise<Result<Login>> {
    return this.firstAdministrator.setUp(request);
  }
}

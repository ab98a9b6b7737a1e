import { Controller } from '@nestjs/common';
import { Bus } from '@wallet/messaging';
import { accepted, ApiCall, Field, Route, type Wire } from '../kit';
import { Success } from './login-routes';

class MailboxProof {
  @Field.secret({ about: 'From the link in the mail.' }) token!: string;
}

@Controller()
export class MailboxRoutes {
  constructor(private readonly bus: Bus) {}

  // A POST, because mail scanners open every link in a mail.
  @Route({
    name: 'confirm_mailbox',
    at: 'POST C /confirm_mailbox',
    access: 'anyone',
    summary: 'Confirm that an account is yours, so that it gets what waits for its address',
    input: MailboxProof,
    answer: Success,
  })
  async confirm({ input: { token } }: ApiCall<MailboxProof>): Promise<Wire<typeof Success>> {
    accepted(await this.bus.call('accounts.confirm_mailbox', { token }));
    return { success: true };
  }
}

import { Injectable } from '@nestjs/common';
import type { CheckResult } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Checkup } from '@wallet/hosting';
import { Mailer } from '../channels/mailer';
import { MailDns } from './mail-dns';
import { mailFinding, publicDomainOf } from './mail.rules';

/** Checks that mail can leave the store, and that receivers have reason to trust it. It sends none. */
@Injectable()
export class MailChecks {
  constructor(
    private readonly database: Database,
    private readonly mailer: Mailer,
    private readonly dns: MailDns,
    checkup: Checkup,
  ) {
    checkup.add('mail', () => this.check());
  }

  private async check(): Promise<CheckResult[]> {
    const provider = (await this.mailer.channel())?.name ?? null;
    const { address: sender } = await this.mailer.from();
    const latest = await this.database.first<{ error: string | null }>(
      'SELECT error FROM notifications.deliveries WHERE provider = $1 ORDER BY id DESC LIMIT 1',
      [provider],
    );
    const domain = publicDomainOf(sender);
    const isSentOut = domain && provider && provider !== 'mailbox';
    return [
      mailFinding({ provider, sender, latest: latest ?? null }),
      ...(isSentOut ? await this.dns.check(domain, provider) : []),
    ];
  }
}

import { Injectable } from '@nestjs/common';
import { Caches, AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { AllOrNone, Clock, Config, IsUrlWith, Satisfies, SECOND } from '@wallet/platform';
import { Plugins } from '@wallet/plugins';
import type { Outgoing, Outcome } from './outgoing';
import { renderSms } from '../mail/render';
import type { Template } from '../mail/template';
import { problemWith } from '../mail/wording';
import type { TwilioAccount } from './twilio';

type Account = TwilioAccount | undefined;

const WORDING_HOOK = 'wkwp_wallet_transfer_otp_template_sms';

const isAccountSid = (text: string): boolean => text.startsWith('AC');
const accountOf = (sid?: string | null, token?: string | null, from?: string | null): Account =>
  sid && token && from ? { sid, token, from } : undefined;

const ACCOUNT = ['TWILIO_ACCOUNT_SID', 'TWILIO_AUTH_TOKEN', 'TWILIO_FROM'];

class TwilioVariables {
  @AllOrNone(ACCOUNT)
  @Satisfies(isAccountSid, 'an account SID, which starts with AC')
  TWILIO_ACCOUNT_SID?: string;
  @AllOrNone(ACCOUNT) TWILIO_AUTH_TOKEN?: string;
  @AllOrNone(ACCOUNT) TWILIO_FROM?: string;
  @IsUrlWith('https', 'http') TWILIO_BASE_URL?: string;
}

/** Sends an SMS through the Twilio account that is configured. */
@Injectable()
export class Texter {
  private readonly fromEnvironment: Account;
  private readonly baseUrl: string | undefined;
  private readonly cached: (key: string, load: () => Promise<Account>) => Promise<Account>;

  constructor(
    private readonly config: Config,
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly clock: Clock,
    private readonly plugins: Plugins,
    caches: Caches,
  ) {
    const given = config.read(TwilioVariables);
    this.fromEnvironment = accountOf(
      given.TWILIO_ACCOUNT_SID,
      given.TWILIO_AUTH_TOKEN,
      given.TWILIO_FROM,
    );
    this.baseUrl = given.TWILIO_BASE_URL;
    this.cached = caches.create<Account>();
  }

  async isSetUp(): Promise<boolean> {
    return (await this.account()) !== undefined;
  }

  async send(template: Template, outgoing: Outgoing): Promise<Outcome> {
    const { to, facts, expiresAt } = outgoing;
    const account = await this.account();
    if (!account) return { result: 'skipped', error: 'SMS is not set up.' };
    if (!isAccountSid(account.sid))
      return { result: 'rejected', error: 'sms.twilio_account_sid must start with AC.' };
    const { store } = await this.accounts.settings();
    const text = renderSms(await this.filtered(template, outgoing), {
      facts,
      expiresAt,
      store,
      currency: this.config.currency,
    });
    // The package is large, and a store without SMS never loads it.
    const { TwilioChannel } = await import('./twilio');

    const leftMs = expiresAt ? Date.parse(expiresAt) - this.clock.now() : Infinity;
    if (leftMs < SECOND) return { result: 'expired' };
    const sms = { to, text, validForSeconds: Math.floor(leftMs / SECOND) };
    return { ...(await new TwilioChannel(account, this.baseUrl).send(sms)), provider: 'twilio' };
  }

  /** Plugins see the placeholders, never the code. If they fail, the built-in wording stands. */
  private async filtered(builtIn: Template, { template, userId }: Outgoing): Promise<Template> {
    const confirmsPayment = template === 'transfer_code' || template === 'payment_code';
    if (!confirmsPayment || !builtIn.sms || !userId) return builtIn;
    const sms = await this.plugins.filter(WORDING_HOOK, builtIn.sms, userId);
    if (!sms.ok) return builtIn;
    const problem = problemWith(sms.value, 'body', builtIn);
    if (problem) this.plugins.failed(WORDING_HOOK, new Error(`The SMS ${problem}`));
    return problem ? builtIn : { ...builtIn, sms: sms.value };
  }

  private async account(): Promise<Account> {
    if (this.fromEnvironment) return this.fromEnvironment;
    return this.cached('', async () => {
      const { sms } = await this.bus.call('accounts.credentials', {});
      return accountOf(sms.twilio_account_sid, sms.twilio_auth_token, sms.twilio_from);
    });
  }
}

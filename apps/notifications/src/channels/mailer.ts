import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import type { ProviderCredentials } from '@wallet/contracts';
import { Caches, AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Config, IsUrlWith, Satisfies } from '@wallet/platform';
import { IsString } from 'class-validator';
import addressparser from 'nodemailer/lib/addressparser';
import type { Outcome, Outgoing } from './outgoing';
import { oneLine, render } from '../mail/render';
import type { Template } from '../mail/template';
import type { Address, Channel, Message } from './channel';
import { MailboxChannel } from './mailbox';

/** Reads `shop@example.com` or `The Shop <shop@example.com>`. */
function parseAddress(text: string | null | undefined): Address | undefined {
  const [first, ...more] = addressparser(oneLine(text ?? ''), { flatten: true });
  const isOneAddress = first && more.length === 0 && /^[^\s@]+@[^\s@]+$/.test(first.address);
  return isOneAddress ? first : undefined;
}

/** A misspelt `tls=required` must not quietly allow cleartext. */
const hasKnownTls = (url: string): boolean => !/[?&]tls=(?!(optional|required)(&|$))/.test(url);

export class MailVariables {
  @IsString() SENDGRID_API_KEY?: string;
  @IsUrlWith('smtp', 'smtps')
  @Satisfies(hasKnownTls, 'a URL whose tls is optional or required')
  SMTP_URL?: string;
  @IsUrlWith('https', 'http') SENDGRID_BASE_URL?: string;
  @Satisfies((text) => !!parseAddress(text), 'one address, such as "The Shop <shop@example.com>"')
  WALLET_MAIL_FROM?: string;
}

/** Sends a mail through the provider that is configured. */
@Injectable()
export class Mailer {
  private readonly fromEnvironment: ProviderCredentials['mail'];
  private readonly sendGridUrl: string | undefined;
  private readonly sender: Address | undefined;
  private readonly cached: (
    key: string,
    load: () => Promise<Channel | null>,
  ) => Promise<Channel | null>;

  constructor(
    private readonly config: Config,
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    caches: Caches,
  ) {
    const given = config.read(MailVariables);
    this.fromEnvironment = {
      sendgrid_api_key: given.SENDGRID_API_KEY ?? null,
      smtp_url: given.SMTP_URL ?? null,
    };
    this.sendGridUrl = given.SENDGRID_BASE_URL;
    this.sender = parseAddress(given.WALLET_MAIL_FROM);
    this.cached = caches.create<Channel | null>();
  }

  /** Without a provider, a store on the loopback address writes mail to files, and any other gets null. */
  channel(): Promise<Channel | null> {
    return this.cached('', async () => {
      const { sendgrid_api_key: apiKey, smtp_url: smtpUrl } = await this.credentials();
      if (apiKey) return new (await import('./sendgrid')).SendGridChannel(apiKey, this.sendGridUrl);
      if (smtpUrl) return new (await import('./smtp')).SmtpChannel(smtpUrl);
      const { isLoopbackOnly, dataDir } = this.config;
      return isLoopbackOnly ? new MailboxChannel(join(dataDir, 'mailbox')) : null;
    });
  }

  /** Calls accounts only if the environment does not settle the question. */
  async hasChannel(): Promise<boolean> {
    return this.config.isLoopbackOnly || this.isSetByEnvironment || (await this.channel()) !== null;
  }

  async send(template: Template, mail: Outgoing): Promise<Outcome> {
    const channel = await this.channel();
    if (!channel) return { result: 'try_again', error: 'No mail provider is set up.' };
    const attempt = await channel.send(await this.compose(template, mail), mail.work);
    return { ...attempt, provider: channel.name };
  }

  async from(): Promise<Address> {
    const { store, mail } = await this.accounts.settings();
    const sender = this.sender ?? parseAddress(mail.from);
    return {
      name: sender?.name || oneLine(store.name),
      address: sender?.address ?? `no-reply@${new URL(this.config.publicUrl).hostname}`,
    };
  }

  private async compose(wording: Template, outgoing: Outgoing): Promise<Message> {
    const { id, template, to, facts, attachment, queuedAt, expiresAt } = outgoing;
    const { store, mail } = await this.accounts.settings();
    const registerLink = await this.accounts.registerUrl();
    const { currency } = this.config;
    return {
      id: `${queuedAt.toISOString().replace(/[-:.]/g, '')}-${id.padStart(9, '0')}`,
      template,
      date: queuedAt,
      from: await this.from(),
      replyTo: parseAddress(mail.reply_to),
      to: oneLine(to),
      attachment,
      ...render(wording, { facts: { ...facts, registerLink }, expiresAt, store, currency }),
    };
  }

  private get isSetByEnvironment(): boolean {
    return Object.values(this.fromEnvironment).some(Boolean);
  }

  /** A provider of either kind in the environment wins over both kinds in the settings. */
  private async credentials(): Promise<ProviderCredentials['mail']> {
    if (this.isSetByEnvironment) return this.fromEnvironment;
    return (await this.bus.call('accounts.credentials', {})).mail;
  }
}

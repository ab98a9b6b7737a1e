import { type CheckResult, findingsOf, type MailProvider } from '@wallet/contracts';

const { ok, warning, problem } = findingsOf('mail');

const SET_UP = "Set SMTP_URL or SENDGRID_API_KEY, or choose a provider in the console's settings.";

export interface MailState {
  readonly provider: MailProvider | null;
  readonly sender: string;
  /** The provider's latest answer to any mail. Null if none was tried, or the log no longer has it. */
  readonly latest: { readonly error: string | null } | null;
}

/** The domain whose DNS records vouch for a sender. An IP address or a local name has none. */
export function publicDomainOf(sender: string): string | undefined {
  const domain = sender.slice(sender.lastIndexOf('@') + 1).toLowerCase();
  return /\.[\p{L}][\p{L}\d-]+$/u.test(domain) && !/\.(localhost|local)$/.test(domain)
    ? domain
    : undefined;
}

export function mailFinding({ provider, sender, latest }: MailState): CheckResult {
  if (!provider)
    return problem('No mail provider is set up, so customers get no codes or receipts.', SET_UP);
  if (provider === 'mailbox') return warning('Mail is saved to files, and not sent.', SET_UP);
  if (!publicDomainOf(sender))
    return problem(
      `Mail is sent from ${sender}, which other mail servers refuse.`,
      'Set WALLET_MAIL_FROM, or the setting mail.from, to an address at your own domain.',
    );
  const sendTest = 'Send a test from the console page "Mail and SMS".';
  if (!latest) return warning('No mail has been sent through this provider yet.', sendTest);
  if (latest.error !== null)
    return warning(
      `The latest mail was not sent: ${latest.error}`,
      `Mend what the provider objects to. ${sendTest}`,
    );
  return ok(`The provider took the latest mail. The sender is ${sender}.`);
}

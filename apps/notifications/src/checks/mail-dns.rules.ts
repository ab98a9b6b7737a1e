import { type CheckName, type CheckResult, findingsOf, type MailProvider } from '@wallet/contracts';

/** The TXT records at a name, or null if DNS gave no answer. */
export type Records = readonly string[] | null;

const SENDGRID_SELECTORS = ['s1', 's2'];
/** Those of well-known providers and of OpenDKIM's usual set-ups. */
const COMMON_SELECTORS = [
  ...SENDGRID_SELECTORS,
  'default',
  'dkim',
  'fm1',
  'google',
  'k1',
  'mail',
  'selector1',
  'selector2',
];

/** DNS cannot list a domain's DKIM keys, so each selector has to be asked for by name. */
export const selectorsToTry = (provider: MailProvider, given?: string): readonly string[] =>
  given ? [given] : provider === 'sendgrid' ? SENDGRID_SELECTORS : COMMON_SELECTORS;

/** A domain without a DMARC record of its own has that of the nearest parent. */
export function dmarcNames(domain: string): string[] {
  const labels = domain.split('.');
  return labels.slice(1).map((_, index) => `_dmarc.${labels.slice(index).join('.')}`);
}

const unanswered = (check: CheckName, domain: string): CheckResult =>
  findingsOf(check).warning(
    `DNS gave no answer about ${domain}.`,
    "Check this machine's DNS, or name a server that can answer in WALLET_DNS_SERVERS.",
  );

/** The value of a tag in a DKIM or DMARC record. */
const tagOf = (record: string, name: string): string | undefined =>
  new RegExp(`(?:^|;)\\s*${name}\\s*=([^;]*)`).exec(record)?.[1]?.trim();

export function spfFinding(domain: string, records: Records): CheckResult {
  if (!records) return unanswered('spf', domain);
  const { ok, warning, problem } = findingsOf('spf');
  const [policy, ...more] = records.filter((record) => /^v=spf1( |$)/i.test(record));
  if (!policy)
    return warning(
      `${domain} has no SPF record, so its mail may be taken for spam.`,
      `Add the TXT record that your mail provider gives for ${domain}. It starts with "v=spf1".`,
    );
  if (more.length > 0)
    return problem(
      `${domain} has several SPF records, so receivers accept none of them.`,
      'Merge them into one TXT record.',
    );
  if (/ \+?all( |$)/i.test(policy))
    return problem(
      `The SPF record of ${domain} lets anybody send mail in its name.`,
      'End the record with "~all" or "-all".',
    );
  if (/^v=spf1 +-all *$/i.test(policy))
    return warning(
      `The SPF record of ${domain} says that it sends no mail.`,
      'Add your mail provider\'s "include:" to the record.',
    );
  return ok(`${domain} has an SPF record.`);
}

export function dkimFinding(domain: string, bySelector: ReadonlyMap<string, Records>): CheckResult {
  const { ok, warning } = findingsOf('dkim');
  // A key that was revoked has an empty `p`.
  const found = [...bySelector].find(([, records]) =>
    records?.some((record) => tagOf(record, 'p')),
  );
  if (found) return ok(`${domain} has a DKIM key under the selector "${found[0]}".`);
  if ([...bySelector.values()].includes(null)) return unanswered('dkim', domain);
  return warning(
    `No DKIM key of ${domain} was found. These selectors were tried: ${[...bySelector.keys()].join(', ')}.`,
    'Switch on DKIM at your mail provider, and add its DNS records. If it uses another selector, set WALLET_DKIM_SELECTOR.',
  );
}

/** `nearestFirst` has the records at each of `dmarcNames`. */
export function dmarcFinding(domain: string, nearestFirst: readonly Records[]): CheckResult {
  const { ok, warning, problem } = findingsOf('dmarc');
  for (const records of nearestFirst) {
    if (!records) return unanswered('dmarc', domain);
    const [record, ...more] = records.filter((text) => /^v\s*=\s*DMARC1\s*(;|$)/.test(text));
    if (!record) continue;
    if (more.length === 0 && /^(none|quarantine|reject)$/i.test(tagOf(record, 'p') ?? ''))
      return ok(`${domain} has a DMARC policy.`);
    return problem(
      `The DMARC policy of ${domain} is not valid.`,
      'Keep exactly one record, with p=none, p=quarantine or p=reject.',
    );
  }
  return warning(
    `${domain} has no DMARC policy, so some providers refuse its mail.`,
    `Add the TXT record "v=DMARC1; p=none" at _dmarc.${domain}, and tighten it once SPF and DKIM pass.`,
  );
}

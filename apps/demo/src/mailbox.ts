import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Config } from '@wallet/platform';
import PostalMime from 'postal-mime';

const MAILS_SHOWN = 30;

export interface ShownMail {
  readonly id: string;
  readonly to?: string;
  readonly subject?: string;
  readonly sentAt?: string;
  readonly text: string;
  readonly code?: string;
  readonly link?: string;
}

async function read(directory: string, name: string, publicUrl: string): Promise<ShownMail[]> {
  // Erasing a customer removes their mails, perhaps just now.
  const source = await readFile(join(directory, name)).catch(() => undefined);
  if (!source) return [];
  const { to, subject, date, text = '' } = await PostalMime.parse(source);
  const lines = text.split(/\r?\n/);
  return [
    {
      id: name,
      to: to?.[0]?.address,
      subject,
      sentAt: date,
      text: text.trim(),
      // A customer's note may look like a code, or like a link to anywhere.
      code: name.endsWith('_code.eml') ? lines.find((line) => /^\d{6}$/.test(line)) : undefined,
      link: lines.find((line) => line.startsWith(`${publicUrl}/`) && !line.includes(' ')),
    },
  ];
}

/** Newest first. A file's name starts with its time. */
export async function latestMails({ dataDir, publicUrl }: Config): Promise<ShownMail[]> {
  const directory = join(dataDir, 'mailbox');
  const names = await readdir(directory).catch(() => []);
  // The ledger's daily head is for an operator's archive, and would only puzzle a visitor.
  const latest = names
    .filter((name) => name.endsWith('.eml') && !name.endsWith('ledger_head.eml'))
    .sort()
    .reverse()
    .slice(0, MAILS_SHOWN);
  return (await Promise.all(latest.map((name) => read(directory, name, publicUrl)))).flat();
}

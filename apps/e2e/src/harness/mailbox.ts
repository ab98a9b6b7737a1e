import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ParsedMail } from 'mailparser';
import { eventually } from '../../../../tools/eventually.js';

export interface Mail {
  /** Such as `transfer_code`. */
  template: string;
  subject: string;
  text: string;
  html: string;
  code?: string;
  link?: string;
  token?: string;
  parsed: ParsedMail;
}

export type Addressee = string | { email: string };

/** A template's id, a pattern for the subject, or any test. */
export type MailFilter = string | RegExp | ((mail: Mail) => unknown);

export async function parseMail(source: Buffer): Promise<Mail> {
  const { simpleParser } = globalThis.mailparser ?? (await import('mailparser'));
  const parsed = await simpleParser(source, { skipTextToHtml: true });
  const text = parsed.text ?? '';
  const link = /^https?:\/\/\S+$/m.exec(text)?.[0];
  return {
    template: String(parsed.headers.get('x-wallet-template')),
    subject: parsed.subject ?? '',
    text,
    html: parsed.html || '',
    code: /^\d{6}$/m.exec(text)?.[0],
    link,
    token: link?.match(/[?&#]token=([^&#]+)/)?.[1],
    parsed,
  };
}

function matches(mail: Mail, filter: MailFilter = () => true) {
  if (typeof filter === 'string') return mail.template === filter;
  return typeof filter === 'function' ? filter(mail) : filter.test(mail.subject);
}

const addressOf = (to: Addressee) => (typeof to === 'string' ? to : to.email).trim().toLowerCase();

/** The .eml files of a store. Load tests leave thousands, so only those asked for are parsed. */
export class Mailbox {
  private readonly parsed = new Map<string, Promise<Mail>>();

  constructor(
    private readonly directory: string,
    private readonly addressByFile: Map<string, string | undefined>,
    private readonly taken: Set<string>,
  ) {}

  async all(to: Addressee, filter?: MailFilter): Promise<Mail[]> {
    const mails = await Promise.all(this.filesFor(to).map((file) => this.read(file)));
    return mails.filter((mail) => matches(mail, filter));
  }

  /** The oldest matching mail that no earlier call has returned, once there is one. */
  next(to: Addressee, filter?: MailFilter): Promise<Mail> {
    return eventually(async () => {
      const files = this.filesFor(to);
      for (const file of files) {
        if (!matches(await this.read(file), filter) || this.taken.has(file)) continue;
        this.taken.add(file);
        return this.read(file);
      }
      throw new Error(`No new mail (${filter ?? 'any'}) to ${addressOf(to)} among [${files}]`);
    });
  }

  private filesFor(to: Addressee) {
    const names = existsSync(this.directory) ? readdirSync(this.directory) : [];
    const files = names.filter((name) => name.endsWith('.eml'));
    for (const file of files.filter((name) => !this.addressByFile.has(name))) {
      const source = readFileSync(join(this.directory, file), 'utf8');
      this.addressByFile.set(file, /^To:\s+<?([^\s>]+)/m.exec(source)?.[1]);
    }
    const address = addressOf(to);
    return files.filter((file) => this.addressByFile.get(file) === address).sort();
  }

  private read(file: string) {
    const mail = this.parsed.get(file) ?? parseMail(readFileSync(join(this.directory, file)));
    this.parsed.set(file, mail);
    return mail;
  }
}

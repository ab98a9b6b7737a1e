import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import MailComposer from 'nodemailer/lib/mail-composer';
import { type Attempt, type Channel, type Message, messageOf, mimeOptions } from './channel';

/** One .eml file for each mail, for a store without a mail provider. */
export class MailboxChannel implements Channel {
  readonly name = 'mailbox';

  constructor(private readonly directory: string) {}

  async send(message: Message): Promise<Attempt> {
    const name = `${message.id}-${message.template}.eml`;
    // A reader never sees half a mail, and a repeat replaces the first copy.
    const draft = join(this.directory, `.${name}.${process.pid}.draft`);
    try {
      const source = await new MailComposer(mimeOptions(message)).compile().build();
      await mkdir(this.directory, { recursive: true, mode: 0o700 });
      await writeFile(draft, source, { mode: 0o600 });
      await rename(draft, join(this.directory, name));
      return { result: 'sent', providerId: name };
    } catch (error) {
      return { result: 'try_again', error: messageOf(error) };
    }
  }

  /** Removes these files, and any other that holds one of the addresses: files outlive the log. */
  async remove(names: readonly string[], addresses: readonly string[]): Promise<void> {
    if (!existsSync(this.directory)) return;
    for (const name of (await readdir(this.directory)).filter((file) => file.endsWith('.eml'))) {
      const path = join(this.directory, name);
      const words = new Set((await readFile(path, 'utf8')).split(/[\s<>()",]+/));
      if (names.includes(name) || addresses.some((address) => words.has(address)))
        await rm(path, { force: true });
    }
  }
}

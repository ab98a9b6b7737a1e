import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, chown, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../../../tools/free-port.js';
import { eventually } from '../src/harness';

const POSTFIX = '/usr/sbin/postfix';
const NOBODY = 65534;

/** There is no SMTP client among them, so no mail can leave the machine. */
const SERVICES = `
cleanup unix n - n - 0 cleanup
qmgr unix n - n 300 1 qmgr
tlsmgr unix - - n 1000? 1 tlsmgr
rewrite unix - - n - - trivial-rewrite
bounce unix - - n - 0 bounce
defer unix - - n - 0 bounce
trace unix - - n - 0 bounce
proxymap unix - - n - - proxymap
error unix - - n - - error
retry unix - - n - - error
virtual unix - n n - - virtual
anvil unix - - n - 1 anvil
postlog unix-dgram n - n - 1 postlogd
`;

/** Like Debian's, it offers STARTTLS with a self-signed certificate. */
const settingsIn = (home) => `
compatibility_level = 3.6
myhostname = postfix.test
inet_interfaces = 127.0.0.1
inet_protocols = ipv4
queue_directory = ${home}/queue
data_directory = ${home}/data
maillog_file = ${home}/log
maillog_file_prefixes = ${home}
alias_maps =
mydestination =
relay_domains =
default_transport = error:This server relays nothing
relay_transport = $default_transport
local_transport = $default_transport
smtpd_relay_restrictions = reject_unauth_destination
smtpd_peername_lookup = no
virtual_mailbox_domains = example.com
virtual_mailbox_base = ${home}/mail
virtual_mailbox_maps = static:inbox/
virtual_uid_maps = static:${NOBODY}
virtual_gid_maps = static:${NOBODY}
smtpd_tls_security_level = may
smtpd_tls_received_header = yes
smtpd_tls_cert_file = ${home}/certificate.pem
smtpd_tls_key_file = ${home}/key.pem
`;

/**
 * A Postfix of its own on loopback, which writes mail for example.com to files and refuses all other.
 * `listeners` gives the further settings of each port, by a name. Postfix must be started by root.
 */
export async function startPostfix(listeners: Record<string, string[]>) {
  const home = await mkdtemp(join(tmpdir(), 'wallet-postfix-'));
  const [config, inbox] = [join(home, 'config'), join(home, 'mail/inbox/new')];
  await chmod(home, 0o755);
  for (const folder of ['config', 'queue', 'mail']) await mkdir(join(home, folder));
  await chown(join(home, 'mail'), NOBODY, NOBODY);
  const certificate = `req -x509 -newkey rsa:2048 -nodes -subj /CN=postfix.test -keyout key.pem -out certificate.pem`;
  execFileSync('openssl', certificate.split(' '), { cwd: home, stdio: 'ignore' });

  const urls: Record<string, string> = {};
  let services = SERVICES;
  for (const [name, settings] of Object.entries(listeners)) {
    const address = `127.0.0.1:${await freePort()}`;
    urls[name] = `smtp://${address}`;
    services += `${address} inet n - n - - smtpd ${settings.map((each) => `-o { ${each} }`).join(' ')}\n`;
  }
  await writeFile(join(config, 'master.cf'), services);
  await writeFile(join(config, 'main.cf'), settingsIn(home));

  const master = spawn(POSTFIX, ['-c', config, 'start-fg'], { stdio: 'inherit' });
  const ended = once(master, 'exit');
  await once(master, 'spawn');
  const log = () => readFile(join(home, 'log'), 'utf8');
  await eventually(async () => expect(await log()).toContain('daemon started'));

  return {
    urls,
    log,
    async mailsTo(address: string): Promise<string[]> {
      const names = await readdir(inbox).catch(() => []);
      const mails = await Promise.all(names.map((name) => readFile(join(inbox, name), 'utf8')));
      return mails.filter((mail) => mail.includes(`Delivered-To: ${address}`));
    },
    async stop() {
      execFileSync(POSTFIX, ['-c', config, 'stop'], { stdio: 'ignore' });
      await ended;
      await rm(home, { recursive: true, force: true });
    },
  };
}

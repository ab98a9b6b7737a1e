import type { Config } from '@wallet/platform';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { latestMails } from './mailbox';
import { ADMINISTRATOR, ALICE, BOB, DEMO_PASSWORD } from './seed-users';

/** Tells the web app that these routes exist, so that no other store is asked for them. */
const MARKER = '<meta name="wallet-demo" content="on" />';

const LOGINS = [
  { name: ALICE.firstName, login: ALICE.email, isStaff: false },
  { name: BOB.firstName, login: BOB.email, isStaff: false },
  { name: 'Administrator', login: ADMINISTRATOR, isStaff: true },
].map((login) => ({ ...login, password: DEMO_PASSWORD }));

/** Any website can point a name of its own at 127.0.0.1, but its requests still carry that name. */
const isLoopback = ({ headers }: FastifyRequest): boolean =>
  /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(headers.host ?? '');

export function addDemoRoutes(server: FastifyInstance, config: Config): void {
  const answers = {
    '/demo/logins': () => Promise.resolve(LOGINS),
    '/demo/mails': () => latestMails(config),
  };
  for (const [path, answer] of Object.entries(answers)) {
    server.get(path, async (request, reply) => {
      if (isLoopback(request)) return answer();
      reply.callNotFound();
      return reply;
    });
  }

  server.addHook('onSend', (request, reply, payload, done) => {
    const isPage = String(reply.getHeader('content-type')).startsWith('text/html');
    if (!isPage || !Buffer.isBuffer(payload) || !isLoopback(request)) return done(null, payload);
    done(null, payload.toString().replace('</head>', `${MARKER}</head>`));
  });
}

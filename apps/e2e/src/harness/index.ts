/**
 * The black-box harness. All spec files share one real server, so each test makes its own
 * customers. Before each test the settings are the defaults with rate limits raised: change them
 * in the test or in `beforeEach`, not in `beforeAll`.
 *
 *     await settings({ transfers: { enabled: true } });
 *     const [ann, bob] = [await customer({ balance: 100 }), await customer({ first_name: 'Bob' })];
 *     const transfer = { recipient_id: bob.id, amount: 25 };
 *     await ann.post(`${C}/send_otp`, transfer);
 *     const { status } = await ann.post(`${C}/verify_otp/${await nextCode(ann)}`, transfer);
 *     expect([status, await bob.balance()]).toEqual([200, 25]);
 *
 * Callers have get and delete (path, options), post, put and patch (path, body, options), and
 * request(method, path, body, options). Each gives {status, body, headers}. The options are
 * {headers, query, idempotencyKey}. C, P and A are the three namespaces.
 *
 *     anonymous, admin                  nobody; the administrator's API key
 *     basic(name, secret)               another key, or an application password
 *     await signIn(login, password)     cookie and nonce, never renewed; also adminSession()
 *     await customer({balance, ...})    a caller with id, email, password, balance() and signIn();
 *                                       it signs in when needed, also after a long clock move
 *     await customers(200, {balance})   cheap ones without a password, for staff to act on
 *     await succeeded(call)             the body, or a failure that shows the refusal
 *
 *     await settings(patch)             in force in every process when it returns
 *     await outliveCaches()             the same for a revoked key or an ended login
 *     await clock.advance(ms)           for good, so take times from clock.now()
 *
 *     await nextMail(to, filter?)       waits; {template, subject, text, html, code, link, token}
 *     await nextCode(to), nextToken(to) from the next unread mail that has one
 *     await mailsTo(to, filter?)        all so far, without waiting
 *     await finalMailsTo(to, filter?)   all, once no event or mail is waiting to be handled
 *
 *     await webhookReceiver(['kyc.*'])  a loopback endpoint, subscribed until the test ends. Its
 *                                       next({event, ...}) waits for a delivery whose body has
 *                                       those fields, verifies it, and gives {body, raw, headers}
 *
 *     await kill(service?)              SIGKILL; with one process, any service means all of them
 *     await stop(service?)              SIGTERM
 *     await restart(service?)
 *     serverLog()                       everything that the server has printed
 *     await eventually(() => expect())  polls until it passes
 *
 *     await wallet(['balance', 42], {store, env, cwd, input})
 *                                       runs the command; {status, stdout, stderr}
 *
 *     await privateStore({VAR: '…'})    a new, empty store with all of the above as members, and
 *                                       url, dataDir and variables. It takes seconds to start and
 *                                       ends with the spec file.
 *
 * An answer that departs from /openapi.json fails the test: declare it in the route's OpenAPI
 * decorators. Every route needs a row in conventions/who-may-call.
 *
 * End the title of a test with @slow if it restarts the server or takes seconds. `npm test` then
 * leaves it to .ci/run.
 *
 * After the run, the shared store's ledger must verify and its log must hold no error. A test that
 * breaks either on purpose needs a private store.
 */
import { Store, type Variables } from './store';
import { WebhookReceiver } from './webhook-receiver';

export { DAY, HOUR, MINUTE, SECOND } from '@wallet/platform/clock';
export { A, type Answer, C, type Client, P, type Session, succeeded } from './client';
export { startWallet, wallet } from './command';
export { type Customer, uniqueEmail } from './customer';
export { eventually } from '../../../../tools/eventually.js';
export { type Mail, parseMail } from './mailbox';
export { PASSWORD, type Store } from './store';

const run = globalThis.walletTestRun;

/** The name of the size under test. */
export const size: string = run.size;

export const store = new Store(run.shared);

export const { anonymous, admin, adminSession, basic, signIn, customer, customers } = store;
export const { settings, outliveCaches, clock, nextMail, nextCode, nextToken, mailsTo } = store;
export const { finalMailsTo, kill, stop, restart, serverLog } = store;

/** `fields` go to POST /webhooks. */
export const webhookReceiver = (events: string[], fields?: object, on: Store = store) =>
  WebhookReceiver.subscribe(on, events, fields);

const privateStores: Store[] = [];

/** Rejects with the server's output if it refuses to start. `undefined` unsets a variable. */
export async function privateStore(variables: Variables = {}): Promise<Store> {
  const deployment = await run.deploy(variables);
  const started = new Store(deployment);
  privateStores.push(started);
  await deployment.start();
  if (started.variables.WALLET_ADMIN_PASSWORD) await started.reset();
  return started;
}

export async function closePrivateStores() {
  await Promise.all(privateStores.splice(0).map((started) => started.kill()));
}

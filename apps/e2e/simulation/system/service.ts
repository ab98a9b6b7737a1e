import { isAllowanceSpent, ok, refuse } from '@wallet/contracts';
import { Outbox, payWithOrWithoutCode, Sagas, WorkQueue } from '@wallet/messaging';
import { randomToken, SECOND } from '@wallet/platform';
import { FakeDatabase } from '../fakes/database';
import { FakeClaims, FakeOutboxRows, FakeWorkItems } from '../fakes/tables';
import type { Process } from '../world/process';
import { keyring, type DurableState } from './durable-state';

const NOT_READY = refuse('record_not_ready', 'The record is taken, or in another state.');
/** Settings change at any moment, so two copies of one call can be decided differently. */
const BY_SETTINGS = [
  refuse('feature_disabled', 'This is switched off.'),
  refuse('otp_required', 'Send the call again with a code.'),
];
export const SERVICE_REFUSALS = [NOT_READY, ...BY_SETTINGS].map(({ refusal }) => refusal.code);

/** What a finish publishes: one event for a refusal, and two for a success. */
export const eventsPublishedBy = (id: number, ending: string): string[] =>
  ending === 'ok' ? [`mail ${id}`, `webhook ${id}`] : [`${ending} ${id}`];

/** A service that moves money through the real saga and work queue, and publishes to the real outbox. */
export function runService(durable: DurableState, process: Process): void {
  const { world, clock, log, name } = process;
  const { random } = world;
  const database = new FakeDatabase(process);
  const bus = durable.network.busOf(process);
  const parts = { service: 'payments', database, bus, keyring, clock, log };
  const jobs = {
    queue(options) {
      const items = new FakeWorkItems(database, durable.service);
      const queue = new WorkQueue(options, parts, items);
      // As if an operator confirmed the clock now and then.
      process.every(30 * SECOND, () => items.rescheduleAfterClockChange());
      queue.start();
      return queue;
    },
  };
  const sagas = new Sagas({ ...parts, jobs }, new FakeClaims(database, durable.service));
  const outbox = new Outbox(parts, new FakeOutboxRows(database, durable.service));

  const flow = sagas.define('step', async (transaction, { id, step }, outcome) => {
    const ending = outcome.ok ? 'ok' : outcome.refusal.code;
    const record = { state: outcome.ok ? step.to : step.from, isClaimed: false };
    if (isAllowanceSpent(outcome))
      return transaction.run((work) => work.put(durable.records, step.record, () => record));
    await transaction.run(async (work) => {
      await work.put(durable.records, step.record, () => record);
      await work.put(durable.finishes, id, (earlier = []) => [...earlier, ending]);
    });
    const events = eventsPublishedBy(id, ending).map((action) => ({ type: 'audited', action }));
    if (random.chance(0.3)) outbox.addAll(transaction, events);
    else for (const event of events) outbox.add(transaction, event);
  });

  const claim = (transaction, { id, step, instruction }) =>
    transaction.run(async (work) => {
      await work.insert(durable.records, step.record, { state: 'new', isClaimed: false });
      const isReady = ({ state, isClaimed }) => state === step.from && !isClaimed;
      const claimed = (record) => ({ ...record, isClaimed: true });
      const isOurs = await work.update(durable.records, step.record, isReady, claimed);
      return isOurs ? ok({ subject: { id, step }, move: { instruction } }) : NOT_READY;
    });

  async function post(operation, instruction) {
    const { caller, step } = operation;
    if (!step) {
      const { actor, idempotency = { key: randomToken(16) } } = caller;
      return bus.call('ledger.post', { ...idempotency, actor, instruction });
    }
    if (random.chance(0.1)) await flow.completeOpen((open) => open.step.record === step.record);
    return flow.run(caller, (transaction) => claim(transaction, { ...operation, instruction }));
  }

  async function carryOut(operation) {
    const { caller, instruction } = operation;
    const earlier = random.chance(0.3) && (await sagas.recall(caller));
    if (earlier) return earlier;
    if (random.chance(0.1)) return sagas.refuse(caller, random.pick(BY_SETTINGS));
    if (!instruction.allowance) return post(operation, instruction);

    // Beyond the allowance, the caller has the right code at once.
    const allowance = { ...instruction.allowance, refusalKey: `try ${random.between(1, 1e9)}` };
    return payWithOrWithoutCode({
      hasCode: false,
      postWithoutCode: () => post(operation, { ...instruction, allowance }),
      confirm: async () => ok(null),
      postConfirmed: () => post(operation, { ...instruction, allowance: undefined }),
      refuse: (refused) => sagas.refuse(caller, refused),
    });
  }

  durable.network.serve(process, {
    'payments.carry_out': carryOut,
    'payments.recall': (caller) => sagas.recall(caller),
    'payments.feed': ({ after, limit }) => outbox.read(after, limit),
  });

  // Like the relay to Kafka it pushes the latest events, which may leave a gap or repeat some.
  const push = async () => {
    const after = Math.max((await outbox.head()) - random.between(1, 4), 0);
    await bus.call('notifications.push', await outbox.read(after, 10));
    world.count('events pushed', name);
  };
  outbox.onAppend(() => random.chance(0.4) && push().catch((error) => process.tolerate(error)));
}

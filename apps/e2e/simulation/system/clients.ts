import type { Checker } from '../checks/checker';
import { USERS } from '../checks/model';
import { Process } from '../world/process';
import type { DurableState } from './durable-state';
import { type Operation, type Intent, Workload } from './workload';

const MOST_TRIES = 3;

/** The callers, with the gateway's part in what they send. They report every answer to the checker. */
export class Clients {
  private readonly process: Process;
  private readonly bus;
  private readonly workload: Workload;
  private readonly ownKeys: Operation[] = [];
  private readonly unknown: Operation[] = [];

  constructor(
    durable: DurableState,
    private readonly checker: Checker,
  ) {
    this.process = new Process(durable.world, 'client');
    this.bus = durable.network.busOf(this.process);
    this.workload = new Workload(durable.world.random, () => checker.state);
  }

  /** One caller makes this many calls, with pauses, repeats and reads in between. */
  async work(calls: number): Promise<void> {
    const { world } = this.process;
    const { random } = world;
    await this.carryOut(this.operationFor(this.workload.credit()));
    for (let made = 0; made < calls; made++) {
      await world.sleep(random.between(0, random.pick([5, 300])));
      const old = random.chance(0.12) && random.pick(this.ownKeys);
      if (old) world.count('call repeated under its key');
      await this.carryOut(old || this.operationFor(this.workload.next()));
      if (random.chance(0.3)) await this.look();
    }
  }

  async look(): Promise<boolean> {
    const floor = this.checker.acknowledgedUpTo;
    const view = await this.call('ledger.look', USERS);
    if (view) this.checker.checkRead(view, floor);
    return view !== undefined;
  }

  /** Once the faults have ended, asks by key about each operation that never got an answer. */
  async resolveUnknown(): Promise<void> {
    const { world } = this.process;
    const resolutions = this.unknown.map(async (operation) => {
      const outcome = await this.call('payments.recall', operation.caller);
      world.check(
        'an unknown outcome resolves by its key',
        outcome !== undefined,
        () => 'no answer',
      );
      world.count(outcome ? 'unknown, and decided' : 'unknown, and never decided');
      if (outcome) this.checker.checkAnswer(operation, outcome);
      else this.checker.checkNoOutcome(operation);
    });
    await Promise.all(resolutions);
  }

  private operationFor(intent: Intent): Operation {
    const { world } = this.process;
    const id = this.checker.operations.length;
    const keys = [
      { key: `key ${id}`, request: `request ${id}` },
      // The gateway makes one up for a caller who has none.
      { key: `key ${id}`, request: '' },
      // A timed job goes without.
      undefined,
    ];
    let idempotency = keys[world.random.pick([0, 0, 0, 0, 1, 2])];
    const other = world.random.pick(this.ownKeys.slice(-6));
    if (other && idempotency?.request && world.strikes('key misused', `operation ${id}`)) {
      // Each operation has its own API key, so even the very same request is somebody else's.
      const { key, request } = other.caller.idempotency;
      idempotency = { key, request: world.random.pick([idempotency.request, request]) };
    }

    const operation = {
      id,
      caller: { actor: { via: 'api_key', keyId: id }, idempotency },
      ...intent,
    };
    this.checker.operations.push(operation);
    if (idempotency?.request) this.ownKeys.push(operation);
    world.count('operation', `${id} ${JSON.stringify({ ...idempotency, ...intent })}`);
    return operation;
  }

  private async carryOut(operation: Operation): Promise<void> {
    const { world } = this.process;
    const { idempotency } = operation.caller;
    const mayRetry = Boolean(idempotency?.request);
    for (let tries = mayRetry ? world.random.between(1, MOST_TRIES) : 1; tries > 0; tries--) {
      const outcome = await this.call('payments.carry_out', operation, {
        mayRepeat: !!idempotency,
      });
      const isProvisional = mayRetry && outcome?.refusal?.code === 'otp_required';
      if (outcome && !isProvisional) return this.checker.checkAnswer(operation, outcome);
      world.count(outcome ? 'provisional refusal' : 'no answer', `operation ${operation.id}`);
    }
    if (idempotency) this.unknown.push(operation);
  }

  /** Undefined if no answer came. */
  private call(name: string, request: unknown, options?) {
    return this.bus.call(name, request, options).catch((error) => this.process.tolerate(error));
  }
}

import type { Judge } from '../judging/judge';
import { USERS } from '../judging/model';
import { Process } from '../world/process';
import type { Site } from './site';
import { type Operation, type Wish, Workload } from './workload';

const MOST_TRIES = 3;

/** The callers, with the gateway's part in what they send. They tell the judge all that they hear. */
export class Clients {
  private readonly process: Process;
  private readonly bus;
  private readonly workload: Workload;
  private readonly ownKeys: Operation[] = [];
  private readonly unknown: Operation[] = [];

  constructor(
    site: Site,
    private readonly judge: Judge,
  ) {
    this.process = new Process(site.world, 'client');
    this.bus = site.network.busOf(this.process);
    this.workload = new Workload(site.world.random, () => judge.state);
  }

  /** One caller's day. */
  async work(turns: number): Promise<void> {
    const { world } = this.process;
    const { random } = world;
    await this.carryOut(this.operationFor(this.workload.credit()));
    for (let turn = 0; turn < turns; turn++) {
      await world.sleep(random.between(0, random.pick([5, 300])));
      const old = random.chance(0.12) && random.pick(this.ownKeys);
      if (old) world.count('call repeated under its key');
      await this.carryOut(old || this.operationFor(this.workload.next()));
      if (random.chance(0.3)) await this.look();
    }
  }

  async look(): Promise<boolean> {
    const floor = this.judge.acknowledgedUpTo;
    const view = await this.call('ledger.look', USERS);
    if (view) this.judge.saw(view, floor);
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
      if (outcome) this.judge.heard(operation, outcome);
      else this.judge.heardOfNoOutcome(operation);
    });
    await Promise.all(resolutions);
  }

  private operationFor(wish: Wish): Operation {
    const { world } = this.process;
    const id = this.judge.operations.length;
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
      ...wish,
    };
    this.judge.operations.push(operation);
    if (idempotency?.request) this.ownKeys.push(operation);
    world.count('operation', `${id} ${JSON.stringify({ ...idempotency, ...wish })}`);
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
      if (outcome && !isProvisional) return this.judge.heard(operation, outcome);
      world.count(outcome ? 'provisional refusal' : 'no answer', `operation ${operation.id}`);
    }
    if (idempotency) this.unknown.push(operation);
  }

  /** Undefined if no answer came. */
  private call(name: string, request: unknown, options?) {
    return this.bus.call(name, request, options).catch((error) => this.process.tolerate(error));
  }
}

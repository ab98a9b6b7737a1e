import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, type Store } from '../src/harness';
import { Calls, unlessCutOff } from './calls';
import { createFixtures, type Fixtures } from './fixtures';
import type { SeededRandom } from './seeded-random';
import { Inbox } from './inbox';
import { Model } from './model';
import { type Reader, readersOf } from './readers';
import type { ScenarioContext } from './scenario-context';
import { SCENARIOS } from './scenarios';

/** About fifteen calls and twelve reads a second, which leaves two cores room to restart processes. */
const SCENARIO_EVERY_MS = 125;
const READ_EVERY_MS = 250;
const MOST_CALLS_AT_ONCE = 40;
const RECOVERY_MS = 120_000;

/** Customers, staff, a shop and readers, who keep a store busy whatever happens to it. */
export class Workload {
  readonly calls = new Calls();
  reads = 0;

  private readonly running: Promise<unknown>[] = [];
  private scenarios = 0;
  private isOver = false;

  private constructor(
    readonly store: Store,
    readonly model: Model,
    readonly fixtures: Fixtures,
    readonly inbox: Inbox,
    private readonly random: SeededRandom,
  ) {}

  /** Runs the workload for as long as `trouble` takes, and until every call has its outcome. */
  static async during(
    store: Store,
    random: SeededRandom,
    trouble: (workload: Workload) => Promise<void>,
  ) {
    const [model, inbox] = [new Model(), await Inbox.open(store)];
    const fixtures = await createFixtures(store, model);
    const workload = new Workload(store, model, fixtures, inbox, random);
    workload.track(workload.pace());
    for (const reader of readersOf(store.admin, fixtures, model))
      workload.track(workload.read(reader));
    try {
      await workload.progress();
      await trouble(workload);
      workload.isOver = true;
      workload.calls.calmDown();
      await Promise.race([Promise.all(workload.running), sleep(RECOVERY_MS, 0, { ref: false })]);
    } finally {
      workload.isOver = true;
      workload.calls.abandon();
      await Promise.all(workload.running);
    }
    return workload;
  }

  /** Starts several scenarios at once, for a fault to cut through. */
  burst() {
    for (let count = 0; count < 6; count++) this.startScenario();
  }

  /** Waits until the store is acknowledging calls. */
  async progress() {
    const acknowledged = () => this.calls.total('acknowledged');
    const goal = acknowledged() + 15;
    await eventually(() => expect(acknowledged()).toBeGreaterThan(goal), RECOVERY_MS);
  }

  private async pace() {
    for (; !this.isOver; await sleep(SCENARIO_EVERY_MS))
      if (this.calls.busy < MOST_CALLS_AT_ONCE) this.startScenario();
  }

  /** The scenarios take turns, so that even a short run runs each of them. */
  private startScenario() {
    const { store, model, fixtures, calls } = this;
    const number = this.scenarios++;
    const random = this.random.for(number);
    const post: ScenarioContext['post'] = (kind, caller, path, body = {}) =>
      calls.send(kind, random.for(kind), (options) => caller.post(path, body, options));
    this.track(
      SCENARIOS[number % SCENARIOS.length]({
        ...fixtures,
        random,
        model,
        admin: store.admin,
        post,
      }),
    );
  }

  private async read({ name, read, isRight }: Reader) {
    for (; !this.isOver; await sleep(READ_EVERY_MS)) {
      const answer = await unlessCutOff(read());
      if (!answer || answer.status === 503) continue;
      if (answer.status === 200 && isRight(answer.body)) this.reads++;
      else this.calls.complain(`A read belies that ${name}`, answer);
    }
  }

  private track(work: Promise<void>) {
    this.running.push(work.catch((error) => this.calls.problems.push(String(error))));
  }
}

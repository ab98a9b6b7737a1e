import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, type Store } from '../src/harness';
import { Calls, unlessCutOff } from './calls';
import { assembleCast, type Cast } from './cast';
import type { Dice } from './dice';
import { Inbox } from './inbox';
import { Model } from './model';
import { type Reader, readersOf } from './readers';
import type { Scene } from './scene';
import { STORIES } from './stories';

/** About fifteen calls and twelve reads a second, which leaves two cores room to restart processes. */
const STORY_EVERY_MS = 125;
const READ_EVERY_MS = 250;
const MOST_CALLS_AT_ONCE = 40;
const RECOVERY_MS = 120_000;

/** Customers, staff, a shop and readers, who keep a store busy whatever happens to it. */
export class Workload {
  readonly calls = new Calls();
  reads = 0;

  private readonly running: Promise<unknown>[] = [];
  private stories = 0;
  private isOver = false;

  private constructor(
    readonly store: Store,
    readonly model: Model,
    readonly cast: Cast,
    readonly inbox: Inbox,
    private readonly dice: Dice,
  ) {}

  /** Runs the workload for as long as `trouble` takes, and until every call has its verdict. */
  static async during(store: Store, dice: Dice, trouble: (workload: Workload) => Promise<void>) {
    const [model, inbox] = [new Model(), await Inbox.open(store)];
    const cast = await assembleCast(store, model);
    const workload = new Workload(store, model, cast, inbox, dice);
    workload.track(workload.pace());
    for (const reader of readersOf(store.admin, cast, model)) workload.track(workload.read(reader));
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

  /** Starts several stories at once, for a fault to cut through. */
  burst() {
    for (let count = 0; count < 6; count++) this.startStory();
  }

  /** Waits until the store is acknowledging calls. */
  async progress() {
    const acknowledged = () => this.calls.total('acknowledged');
    const goal = acknowledged() + 15;
    await eventually(() => expect(acknowledged()).toBeGreaterThan(goal), RECOVERY_MS);
  }

  private async pace() {
    for (; !this.isOver; await sleep(STORY_EVERY_MS))
      if (this.calls.busy < MOST_CALLS_AT_ONCE) this.startStory();
  }

  /** The stories take turns, so that even a short run plays each of them. */
  private startStory() {
    const { store, model, cast, calls } = this;
    const number = this.stories++;
    const dice = this.dice.for(number);
    const post: Scene['post'] = (kind, caller, path, body = {}) =>
      calls.send(kind, dice.for(kind), (options) => caller.post(path, body, options));
    this.track(
      STORIES[number % STORIES.length]({ ...cast, dice, model, admin: store.admin, post }),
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

import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Answer } from '../src/harness';
import type { Options } from '../src/harness/client';
import type { SeededRandom } from './seeded-random';

/** The only refusals that the workload can cause. Any other is a failure reported as a refusal. */
const FAIR_REFUSALS = ['insufficient_balance', 'invalid_state'];

/** A call that is unknown at first also counts under the outcome that its key then gave. */
const NO_OUTCOMES = { acknowledged: 0, refused: 0, 'not done': 0, 'unknown at first': 0 };

export type Request = (options: Options) => Promise<Answer>;

interface Answered {
  kind: string;
  repeat: () => Promise<Answer>;
  answer: Answer;
}

/** Sends each call under a key of its own, as a careful client would, and keeps the history. */
export class Calls {
  readonly outcomes: Record<string, typeof NO_OUTCOMES> = {};
  readonly answered: Answered[] = [];
  readonly problems: string[] = [];
  /** Calls that are on their way or about to be repeated. */
  busy = 0;
  /** Attempts that got no outcome. */
  failures = 0;
  /** Calls that were on their way when a fault struck, and got no outcome from that attempt. */
  cutOff = 0;

  private strikes = 0;
  private isAbandoned = false;
  private readonly parked: (() => void)[] = [];
  private isCalm = false;

  total(outcome: keyof typeof NO_OUTCOMES) {
    return Object.values(this.outcomes).reduce((sum, counts) => sum + counts[outcome], 0);
  }

  noteFault() {
    this.strikes++;
  }

  /** The body if the call took effect, and undefined if the store said that it did not. */
  async send(kind: string, random: SeededRandom, request: Request) {
    const counts = (this.outcomes[kind] ??= { ...NO_OUTCOMES });
    const idempotencyKey = randomUUID();
    const repeat = () => request({ idempotencyKey });
    const leavesIt = random.chance(20);

    let answer = await this.busyWith(this.attempt(kind, repeat));
    if (answer?.status === 503 && answer.body.data.outcome !== 'unknown') {
      // It is never repeated, so the audit finds out whether the store told the truth.
      counts['not done']++;
      return undefined;
    }
    if (!isVerdict(answer)) {
      counts['unknown at first']++;
      // Some are left until the faults are over, so that the work queue has to finish them.
      if (leavesIt && !this.isCalm) await new Promise<void>((wake) => this.parked.push(wake));
      answer = await this.busyWith(this.insist(kind, repeat));
    }

    this.answered.push({ kind, repeat, answer });
    const isDone = answer.status < 300;
    counts[isDone ? 'acknowledged' : 'refused']++;
    if (!isDone && !FAIR_REFUSALS.includes(answer.body.code)) this.complain(kind, answer);
    return isDone ? answer.body : undefined;
  }

  /** Repeats a request until it gets an outcome. */
  async insist(kind: string, request: () => Promise<Answer>) {
    while (!this.isAbandoned) {
      const answer = await this.attempt(kind, request);
      if (isVerdict(answer)) return answer;
      await sleep(1000);
    }
    throw new Error(`No outcome came for: ${kind}`);
  }

  complain(kind: string, { status, body }: Answer) {
    this.problems.push(`${kind}: ${status} ${JSON.stringify(body)}`);
  }

  /** Lets the calls that were left unknown ask again. */
  calmDown() {
    this.isCalm = true;
    for (const wake of this.parked.splice(0)) wake();
  }

  abandon() {
    this.isAbandoned = true;
    this.calmDown();
  }

  private async attempt(kind: string, request: () => Promise<Answer>) {
    const { strikes } = this;
    const answer = await unlessCutOff(request());
    if (isVerdict(answer)) return answer;
    if (answer && answer.status !== 503) this.complain(kind, answer);
    this.failures++;
    if (this.strikes > strikes) this.cutOff++;
    return answer;
  }

  private busyWith<T>(work: Promise<T>) {
    this.busy++;
    return work.finally(() => this.busy--);
  }
}

const isVerdict = (answer?: Answer) => answer !== undefined && answer.status < 500;

/** Undefined if the connection was refused or lost. */
export const unlessCutOff = (pending: Promise<Answer>) =>
  pending.catch((error) => {
    if (['ECONNREFUSED', 'ECONNRESET', 'EPIPE'].includes(error.code)) return undefined;
    throw error;
  });

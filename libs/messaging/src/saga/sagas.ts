import {
  type RequestContext,
  isAllowanceSpent,
  isFinal,
  type LedgerCommand,
  type Outcome,
  refusalKeyOf,
  type Refused,
  type RequestOf,
  type Result,
  type ServiceName,
} from '@wallet/contracts';
import { type Database, isTransient, type Transaction } from '@wallet/database';
import {
  type Clock,
  type Keyring,
  type Log,
  randomToken,
  SECOND,
  Unavailable,
} from '@wallet/platform';
import type { Bus } from '../calls/bus';
import { Claims } from './claims';

/** The sweeper leaves a claim to its caller for this long, and waits as long between tries. */
const PATIENCE_MS = 3 * SECOND;
const SWEEP_SIZE = 200;

/** A ledger command, less what says whose it is. */
export type Move = Omit<LedgerCommand, 'key' | 'request' | 'actor'>;

/** Marks a record as taken, by compare-and-set, and says what to post. A refusal changes nothing. */
export type Claim<Subject> = (
  transaction: Transaction,
) => Promise<Result<{ readonly subject: Subject; readonly move: Move }>>;

/** Brings the record in line with the ledger's outcome. Runs exactly once for each claim. */
export type Finish<Subject> = (
  transaction: Transaction,
  subject: Subject,
  outcome: Outcome,
) => Promise<unknown>;

export interface Saga<Subject> {
  /** Claims, posts and finishes. If it throws after the claim, the sweeper completes the flow. */
  run(acting: RequestContext, claim: Claim<Subject>): Promise<Outcome>;
  /** Completes the open claims that match, so that none of them lands after the caller's own. */
  completeOpen(matches: (subject: Subject) => boolean): Promise<void>;
}

/** Somebody who asks under a key. */
type Asker = RequestOf<'ledger.recall'>;

interface Pending {
  readonly flow: string;
  readonly subject: unknown;
  readonly command: LedgerCommand;
}

export interface SagaParts {
  readonly service: ServiceName;
  readonly database: Database;
  readonly bus: Bus;
  readonly keyring: Keyring;
  readonly clock: Clock;
  readonly log: Log;
}

const commandFor = ({ actor, idempotency }: RequestContext, move: Move): LedgerCommand => ({
  key: idempotency?.key ?? randomToken(16),
  request: idempotency?.request,
  actor,
  ...move,
});

/**
 * How a service moves money. A flow that also changes a record goes claim, post, finish: the
 * command is stored with the claim, and sent until the ledger answers. Nothing undoes a claim
 * but the ledger's refusal.
 */
export class Sagas {
  private readonly finishers = new Map<string, Finish<never>>();

  constructor(
    private readonly parts: SagaParts,
    private readonly claims = new Claims(parts.database, parts.service),
  ) {}

  get hasSagas(): boolean {
    return this.finishers.size > 0;
  }

  /** Call it in a constructor. The name and the subject's shape are stored, so keep them stable. */
  define<Subject>(name: string, finish: Finish<Subject>): Saga<Subject> {
    this.finishers.set(name, finish);
    return {
      run: (acting, claim) => this.run(name, acting, claim),
      completeOpen: (matches) =>
        this.completeWhere(({ flow, subject }) => flow === name && matches(subject as Subject)),
    };
  }

  /** Completes the open claims that match, of any flow. */
  async completeWhere(matches: (pending: Pending) => boolean): Promise<void> {
    for (const pending of await this.openClaims()) if (matches(pending)) await this.settle(pending);
  }

  /** For a move that changes no record outside the ledger. */
  post(acting: RequestContext, move: Move): Promise<Outcome> {
    return this.parts.bus.call('ledger.post', commandFor(acting, move));
  }

  /** The first answer to the caller's key, if it has one. An unfinished flow is finished first. */
  async recall({ actor, idempotency }: RequestContext): Promise<Outcome | null> {
    if (!idempotency) return null;
    const asker = { ...idempotency, actor };
    return this.finishedOr(asker, () => this.parts.bus.call('ledger.recall', asker));
  }

  /**
   * Every refusal of a call that may carry a key goes through here. The answer is the key's
   * first outcome, which may be an earlier success.
   */
  async refuse(acting: RequestContext, refused: Refused): Promise<Outcome> {
    if (!acting.idempotency) return refused;
    // Only the bus repeats a key that the gateway made up, and a late copy must not succeed.
    const mayTryAgain = acting.idempotency.request !== '' && !isFinal(refused.refusal);
    if (mayTryAgain) return (await this.recall(acting)) ?? refused;
    return this.finishedOr({ ...acting.idempotency, actor: acting.actor }, () =>
      this.post(acting, { instruction: { do: 'refuse', refusal: refused.refusal } }),
    );
  }

  /** Completes the flows whose callers did not. */
  async sweep(): Promise<void> {
    const { keyring, clock, log } = this.parts;
    const due = await this.claims.takeDue(
      { now: clock.date(), retryAt: clock.date(PATIENCE_MS), horizon: clock.date(2 * PATIENCE_MS) },
      SWEEP_SIZE,
    );
    const tries = await Promise.allSettled(
      due.map(async (pending) => this.settle(keyring.open<Pending>(pending))),
    );
    for (const attempt of tries) {
      if (attempt.status === 'fulfilled') continue;
      const err: unknown = attempt.reason;
      log[isTransient(err) ? 'warn' : 'error']('A claimed move is still not settled', { err });
    }
  }

  private async openClaims(): Promise<Pending[]> {
    return (await this.claims.allPending()).flatMap((pending) => {
      try {
        return [this.parts.keyring.open<Pending>(pending)];
      } catch {
        // It can never be posted. The sweeper reports it.
        return [];
      }
    });
  }

  private async run<Subject>(
    flow: string,
    acting: RequestContext,
    claim: Claim<Subject>,
  ): Promise<Outcome> {
    const { database, keyring, clock } = this.parts;
    const { key, request } = acting.idempotency ?? { key: randomToken(16), request: undefined };

    const claimed = await database.transaction(
      async (transaction): Promise<Pending | Refused | undefined> => {
        if (!(await this.claims.reserve(transaction, key, request))) return undefined;
        const result = await claim(transaction);
        if (!result.ok) {
          await this.claims.giveBack(transaction, key);
          return result;
        }
        const { subject, move } = result.value;
        const pending = { flow, subject, command: { key, request, actor: acting.actor, ...move } };
        await this.claims.open(transaction, key, keyring.seal(pending), clock.date(PATIENCE_MS));
        return pending;
      },
    );

    if (claimed) return 'command' in claimed ? this.settle(claimed) : this.refuse(acting, claimed);
    const isFinished = (await this.claims.find(key))?.pending === null;
    const earlier = await this.recall(acting);
    if (earlier) return earlier;
    if (isFinished) throw new Error('A claim was finished without an outcome in the ledger');
    // The claim that had the key found the allowance spent, and has given the key back.
    return this.run(flow, acting, claim);
  }

  /** The outcome of the key's open claim, or else the ledger's answer. Either way the record shows it. */
  private async finishedOr<Answer extends Outcome | null>(
    asker: Asker,
    askLedger: () => Promise<Answer>,
  ): Promise<Outcome | Answer> {
    const earlier = await this.resume(asker);
    if (earlier) return earlier;
    const answer = await askLedger();
    // A twin of this call may have claimed and posted meanwhile, and not finished yet.
    if (answer) await this.resume(asker);
    return answer;
  }

  /**
   * Completes the key's claim, if one is open. Only the ledger knows whose key it is: a claim may
   * itself be a misuse of a key that moved money without one.
   */
  private async resume({ key, request, actor }: Asker): Promise<Outcome | undefined> {
    const claim = await this.claims.find(key);
    if (!claim?.pending) return undefined;
    const pending = this.parts.keyring.open<Pending>(claim.pending);
    const outcome = await this.settle(pending);
    const isSameCall = claim.request === request && pending.command.actor.keyId === actor.keyId;
    return isSameCall && !isAllowanceSpent(outcome) ? outcome : undefined;
  }

  private settle(pending: Pending): Promise<Outcome> {
    return this.postAndFinish(pending).catch((cause: unknown) => {
      // Even a command that was not delivered will be, by the sweeper.
      throw isTransient(cause)
        ? new Unavailable('A claimed move is not settled yet', 'unknown', { cause })
        : cause;
    });
  }

  private async postAndFinish({ flow, subject, command }: Pending): Promise<Outcome> {
    const finish = this.finishers.get(flow);
    if (!finish) throw new Error(`The flow ${flow} is not known`);
    const outcome = await this.parts.bus.call('ledger.post', command);
    await this.parts.database.transaction(async (transaction) => {
      // The row of a caller's key stays, so that a repeat can never claim and finish again.
      const keepKey = command.request !== undefined;
      const isOurs = isAllowanceSpent(outcome)
        ? await this.giveKeyBack(transaction, command)
        : await this.claims.close(transaction, command.key, { keepKey });
      if (isOurs) await finish(transaction, subject as never, outcome);
    });
    return outcome;
  }

  /** Ends the claim of this try and of no other: a later try may already have claimed the key. */
  private async giveKeyBack(transaction: Transaction, command: LedgerCommand): Promise<boolean> {
    const sealed = await this.claims.lockPending(transaction, command.key);
    if (!sealed) return false;
    const { instruction } = this.parts.keyring.open<Pending>(sealed).command;
    if (refusalKeyOf(instruction) !== refusalKeyOf(command.instruction)) return false;
    return this.claims.close(transaction, command.key, { keepKey: false });
  }
}

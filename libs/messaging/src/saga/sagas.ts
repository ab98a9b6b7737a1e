import {
  isAllowanceSpent,
  isFinal,
  isGeneratedKey,
  type LedgerCommand,
  type Outcome,
  refusalKeyOf,
  type Refused,
  type RequestContext,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { isTransient, type Transaction } from '@wallet/database';
import { randomToken, SECOND, Unavailable } from '@wallet/platform';
import type { Jobs } from '../jobs/jobs';
import type { ServiceParts } from '../service-parts';
import type { WorkQueue } from '../work-queue/work-queue';
import { Claims } from './claims';

/** A claim is left to its caller for this long, and then retried at this interval. */
const RETRY_MS = 3 * SECOND;
const CONCURRENT_RETRIES = 200;

/** A ledger command without its key and actor. */
export type Move = Omit<LedgerCommand, 'key' | 'request' | 'actor'>;

/** What to post, and the `subject` that the finish will get. */
export type ClaimResult<Subject> = Result<{ readonly subject: Subject; readonly move: Move }>;

/** Marks a record as taken, by compare-and-set. A refusal changes nothing. */
type Claim<Subject> = (transaction: Transaction) => Promise<ClaimResult<Subject>>;

/** Brings the record in line with the ledger's outcome. Runs exactly once for each claim. */
type Finish<Subject> = (
  transaction: Transaction,
  subject: Subject,
  outcome: Outcome,
) => Promise<unknown>;

export interface Saga<Subject> {
  /** Claims, posts and finishes. If it throws after the claim, the work queue completes the saga. */
  run(caller: RequestContext, claim: Claim<Subject>): Promise<Outcome>;
  /** Completes the open claims that match, so that none is posted after the caller's own. */
  completeOpen(matches: (subject: Subject) => boolean): Promise<void>;
}

type KeyHolder = RequestOf<'ledger.recall'>;

interface Pending {
  /** The saga's name. */
  readonly flow: string;
  readonly subject: unknown;
  readonly command: LedgerCommand;
}

/**
 * Changes a record and moves money in three steps: claim, post, finish. The ledger command is stored
 * with the claim, and sent until the ledger answers. Only the ledger's refusal undoes a claim.
 */
export class Sagas {
  private readonly finishers = new Map<string, Finish<never>>();
  private retries: WorkQueue | undefined;

  constructor(
    private readonly parts: ServiceParts & { readonly jobs: Jobs },
    private readonly claims = new Claims(parts.database, parts.service),
  ) {}

  /** Call it in a constructor. The name and the subject's shape are stored, so keep them stable. */
  define<Subject>(name: string, finish: Finish<Subject>): Saga<Subject> {
    this.finishers.set(name, finish);
    this.retries ??= this.parts.jobs.queue({
      name: 'sagas',
      handle: ({ key }) => this.retry(key),
      concurrency: CONCURRENT_RETRIES,
      leaseMs: RETRY_MS,
      backoffMs: () => RETRY_MS,
      maxAttempts: Infinity,
    });
    return {
      run: (caller, claim) => this.run(name, caller, claim),
      completeOpen: (matches) =>
        this.completeWhere(({ flow, subject }) => flow === name && matches(subject as Subject)),
    };
  }

  /** Completes the open claims that match, of any saga. */
  async completeWhere(matches: (pending: Pending) => boolean): Promise<void> {
    for (const pending of await this.openClaims())
      if (matches(pending)) await this.complete(pending);
  }

  /** The first answer to the caller's key, if it has one. An open saga is completed first. */
  async recall({ actor, idempotency }: RequestContext): Promise<Outcome | null> {
    if (!idempotency) return null;
    const holder = { ...idempotency, actor };
    return this.finishedOr(holder, () => this.parts.bus.call('ledger.recall', holder));
  }

  /**
   * Every refusal of a call that may carry a key goes through here. The answer is the key's
   * first outcome, which may be an earlier success.
   */
  async refuse(caller: RequestContext, refused: Refused): Promise<Outcome> {
    const { actor, idempotency } = caller;
    if (!idempotency) return refused;
    // A refusal under a generated key is always recorded, so that a duplicate from the bus cannot succeed.
    const mayTryAgain = !isGeneratedKey(idempotency) && !isFinal(refused.refusal);
    if (mayTryAgain) return (await this.recall(caller)) ?? refused;
    const holder = { ...idempotency, actor };
    const command = { ...holder, instruction: { do: 'refuse', refusal: refused.refusal } } as const;
    return this.finishedOr(holder, () => this.parts.bus.call('ledger.post', command));
  }

  /** Completes a saga whose caller did not. It is retried until the ledger answers. */
  private async retry(key: string): Promise<void> {
    const pending = (await this.claims.find(key))?.pending;
    if (pending) await this.complete(this.parts.keyring.open<Pending>(pending));
  }

  private async openClaims(): Promise<Pending[]> {
    return (await this.claims.allPending()).flatMap((pending) => {
      try {
        return [this.parts.keyring.open<Pending>(pending)];
      } catch {
        // It can never be posted. Its retries log the error.
        return [];
      }
    });
  }

  private async run<Subject>(
    flow: string,
    caller: RequestContext,
    claim: Claim<Subject>,
  ): Promise<Outcome> {
    const { database, keyring, clock } = this.parts;
    const { key, request } = caller.idempotency ?? { key: randomToken(16), request: undefined };

    const claimed = await database.transaction(
      async (transaction): Promise<Pending | Refused | undefined> => {
        if (!(await this.claims.reserve(transaction, key, request))) return undefined;
        const result = await claim(transaction);
        if (!result.ok) {
          await this.claims.release(transaction, key);
          return result;
        }
        const { subject, move } = result.value;
        const pending = { flow, subject, command: { key, request, actor: caller.actor, ...move } };
        await this.claims.open(transaction, key, keyring.seal(pending));
        await this.retries?.add(transaction, { key, at: clock.date(RETRY_MS) });
        return pending;
      },
    );

    if (claimed)
      return 'command' in claimed ? this.complete(claimed) : this.refuse(caller, claimed);
    const isFinished = (await this.claims.find(key))?.pending === null;
    const earlier = await this.recall(caller);
    if (earlier) return earlier;
    if (isFinished) throw new Error('A claim was finished without an outcome in the ledger');
    // The earlier claim found the allowance spent, and has released the key.
    return this.run(flow, caller, claim);
  }

  /** Completes the key's open claim, or else asks the ledger. Afterwards the record shows the outcome. */
  private async finishedOr<Answer extends Outcome | null>(
    holder: KeyHolder,
    askLedger: () => Promise<Answer>,
  ): Promise<Outcome | Answer> {
    const earlier = await this.resume(holder);
    if (earlier) return earlier;
    const answer = await askLedger();
    // A concurrent retry may have posted this meanwhile, and not yet updated the record.
    if (answer) await this.resume(holder);
    return answer;
  }

  /**
   * Completes the key's open claim, and gives its outcome if the same call made it. For any other
   * call only the ledger can answer, since the key may have been used before that claim.
   */
  private async resume({ key, request, actor }: KeyHolder): Promise<Outcome | undefined> {
    const claim = await this.claims.find(key);
    if (!claim?.pending) return undefined;
    const pending = this.parts.keyring.open<Pending>(claim.pending);
    const outcome = await this.complete(pending);
    const isSameCall = claim.request === request && pending.command.actor.keyId === actor.keyId;
    return isSameCall && !isAllowanceSpent(outcome) ? outcome : undefined;
  }

  private complete(pending: Pending): Promise<Outcome> {
    return this.postAndFinish(pending).catch((cause: unknown) => {
      // The command will be retried, so the outcome is unknown even if it was not delivered.
      throw isTransient(cause)
        ? new Unavailable('A claimed move is not finished yet', 'unknown', { cause })
        : cause;
    });
  }

  private async postAndFinish({ flow, subject, command }: Pending): Promise<Outcome> {
    const finish = this.finishers.get(flow);
    if (!finish) throw new Error(`The saga ${flow} is not known`);
    const outcome = await this.parts.bus.call('ledger.post', command);
    await this.parts.database.transaction(async (transaction) => {
      // The row of a caller's key stays, so that a repeat can never claim and finish again.
      const keepKey = command.request !== undefined;
      const isOurs = isAllowanceSpent(outcome)
        ? await this.releaseKey(transaction, command)
        : await this.claims.close(transaction, command.key, { keepKey });
      if (!isOurs) return;
      await this.retries?.remove(transaction, [command.key]);
      await finish(transaction, subject as never, outcome);
    });
    return outcome;
  }

  /** Deletes the claim only if it is this attempt's, since a later attempt may hold the key by now. */
  private async releaseKey(transaction: Transaction, command: LedgerCommand): Promise<boolean> {
    const sealed = await this.claims.lockPending(transaction, command.key);
    if (!sealed) return false;
    const { instruction } = this.parts.keyring.open<Pending>(sealed).command;
    if (refusalKeyOf(instruction) !== refusalKeyOf(command.instruction)) return false;
    return this.claims.close(transaction, command.key, { keepKey: false });
  }
}

import { isDeepStrictEqual } from 'node:util';
import { STREAM } from '@wallet/ledger/testing';
import { SERVICE_REFUSALS } from '../system/service';
import type { DurableState } from '../system/durable-state';
import type { Operation } from '../system/workload';
import { EPOCH, type World } from '../world/world';
import { apply, emptyState, type State, sum, USERS, walletIn } from './model';

/** What the stream says became of an operation. `ending` is `ok` or a refusal's code. */
export interface StoredOutcome {
  readonly operation: Operation;
  readonly position: number;
  readonly ending: string;
}

const endingOf = ({ refusal }): string => refusal?.code ?? 'ok';
const amountIn = (legs) => sum(legs.map(({ amount }) => Number(amount)));

/** Only a move that the event counts as unconfirmed was posted against its allowance. */
const asPosted = ({ instruction }: Operation, { spent }) =>
  instruction.allowance && !spent?.unconfirmed
    ? { ...instruction, allowance: undefined }
    : instruction;

/** Checks each stored event against the model, and each answer and read against those events. */
export class Checker {
  readonly operations: Operation[] = [];
  readonly outcomes = new Map<Operation, StoredOutcome>();
  /** The state of each record, going by the stream. */
  readonly records = new Map<string, string>();
  /** The latest position that any caller has been told of. */
  acknowledgedUpTo = 0;
  private readonly world: World;
  /** The model's state at each position. */
  private readonly states = [emptyState(EPOCH)];
  private readonly byKey = new Map<string, StoredOutcome>();
  private readonly spentTries = new Set<string>();
  private readonly refusedOperations = new Set<Operation>();

  constructor(private readonly durable: DurableState) {
    this.world = durable.world;
    durable.store.watch(STREAM, () => {
      for (const { data, position } of durable.store.eventsOf(STREAM).slice(this.states.length - 1))
        this.stored(JSON.parse(data), position);
    });
  }

  get state(): State {
    return this.states.at(-1);
  }

  same(check: string, what: string, found: unknown, expected: unknown): void {
    const detail = () => `${what} is ${JSON.stringify(found)}, not ${JSON.stringify(expected)}`;
    this.world.check(check, isDeepStrictEqual(found, expected), detail);
  }

  /** A caller got a final answer. */
  checkAnswer(operation: Operation, outcome): void {
    const { id, caller, step } = operation;
    const ending = endingOf(outcome);
    const what = `operation ${id}`;
    this.world.trace(what, `answered ${ending}`);
    if (!outcome.ok) this.refusedOperations.add(operation);
    // Without a key nothing can repeat the call, so the service's refusal needs no record.
    if (!caller.idempotency && SERVICE_REFUSALS.includes(ending)) return;

    const recorded = this.outcomes.get(operation);
    const owner = recorded ?? this.byKey.get(caller.idempotency?.key);
    const stored = recorded?.ending ?? (owner ? 'idempotency_key_reused' : 'nothing');
    this.same(
      'an answer is the stored outcome of its key',
      `the stored outcome of ${what}`,
      stored,
      ending,
    );
    if (owner && !recorded) this.world.count('refused: idempotency_key_reused', what);
    this.acknowledgedUpTo = Math.max(this.acknowledgedUpTo, owner?.position ?? 0);
    if (!outcome.ok) return;
    this.same(
      'an answer is the stored outcome of its key',
      `the position of ${what}`,
      outcome.value.position,
      recorded?.position,
    );
    if (step)
      this.same(
        'a record shows an acknowledged move',
        `the finish of ${what}`,
        this.durable.finishes.rows.get(id),
        ['ok'],
      );
  }

  checkNoOutcome(operation: Operation): void {
    const position = this.byKey.get(operation.caller.idempotency.key)?.position;
    this.same(
      'an unknown outcome resolves by its key',
      `the position of operation ${operation.id}`,
      position,
      undefined,
    );
    this.refusedOperations.add(operation);
  }

  /** A caller read the whole book, having asked when `floor` was already acknowledged. */
  checkRead({ position, now, wallets, accounts }, floor: number): void {
    const { world } = this;
    world.count('read', `position ${position}`);
    const balances = wallets.map(({ balance }) => Number(balance));
    this.same(
      'a read sums to zero',
      'the total',
      sum([...balances, ...Object.values(accounts)]),
      0,
    );
    world.check('no wallet is negative', Math.min(...balances) >= 0, () => `${balances}`);
    world.check(
      'a read shows every acknowledged move',
      position >= floor,
      () => `it is at ${position}, not ${floor}`,
    );
    const state = this.states[position];
    world.check('a read shows only what is stored', state, () => `it is at ${position}`);
    if (!state) return;
    this.same('a read agrees with the model', "the store's side", accounts, state.accounts);
    for (const view of wallets) {
      const expected = walletIn(state, view.userId, now);
      const shown = Object.keys(expected).map((field) => [field, JSON.parse(view[field])]);
      this.same(
        'a read agrees with the model',
        `wallet ${view.userId}`,
        Object.fromEntries(shown),
        expected,
      );
    }
    this.acknowledgedUpTo = Math.max(this.acknowledgedUpTo, position);
  }

  private stored(event, position: number): void {
    const { world, state: before } = this;
    const operation = this.operations[event.actor.keyId];
    const recorded = { operation, position, ending: endingOf(event) };
    const what = `event ${position}, of operation ${operation.id}`;
    if (recorded.ending === 'allowance_spent') return this.storedTry(event, operation, what);
    const first = this.byKey.get(event.key) ?? this.outcomes.get(operation);
    world.check('a key has one outcome', !first, () => `${what}, repeats event ${first.position}`);
    world.check('a refused move never appears', !this.refusedOperations.has(operation), () => what);
    this.byKey.set(event.key, recorded);
    this.outcomes.set(operation, recorded);

    const at = Date.parse(event.at);
    world.check('time in the book never runs back', position === 1 || at >= before.at, () => what);
    const { state, ending } = SERVICE_REFUSALS.includes(recorded.ending)
      ? { state: { ...before, at }, ending: recorded.ending }
      : apply(before, asPosted(operation, event), at);
    this.states.push(state);
    this.same('each decision is right', what, recorded.ending, ending);
    this.checkLegs(event, what, before);
    world.count(ending === 'ok' ? `done: ${operation.instruction.do}` : `refused: ${ending}`, what);

    const { step } = operation;
    if (!step || ending !== 'ok') return;
    const from = this.records.get(step.record) ?? 'new';
    this.same('a record moves money once', `${step.record} before ${what},`, from, step.from);
    this.records.set(step.record, step.to);
    world.count(`record ${step.to}`, what);
  }

  /** A refusal for the allowance ends one try. It is no outcome of the operation, or of its key. */
  private storedTry(event, operation: Operation, what: string): void {
    const { state, ending } = apply(this.state, operation.instruction, Date.parse(event.at));
    this.states.push(state);
    this.same('each decision is right', what, 'allowance_spent', ending);
    this.world.check('a key has one outcome', !this.spentTries.has(event.key), () => what);
    this.spentTries.add(event.key);
    this.world.count('refused: allowance_spent', what);
  }

  private checkLegs({ entries = [], storeLegs = [] }, what: string, before: State): void {
    this.same('a posting sums to zero', what, amountIn(entries) + amountIn(storeLegs), 0);
    const moved = USERS.map((id) => amountIn(entries.filter(({ userId }) => userId === id)));
    const due = USERS.map((id) => walletIn(this.state, id).balance - walletIn(before, id).balance);
    this.same('each decision is right', `the change of balances in ${what},`, moved, due);
  }
}

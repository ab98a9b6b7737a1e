import type { Customer } from '../src/harness';

export const cents = (amount: number | string) => Math.round(Number(amount) * 100);

export const entryLine = (userId: number, type: string, amount: number, cause: unknown) =>
  `wallet ${userId}: ${type} of ${amount} cents for ${cause}`;

type RecordList = 'money-requests' | 'charges' | 'withdrawals' | 'gifts';

/** What the store must hold, worked out from its answers alone. Amounts are in cents. */
export class Model {
  readonly entries: string[] = [];
  readonly balances = new Map<number, number>();
  readonly held = new Map<number, number>();
  readonly webhooks = new Set<string>();
  readonly records: Record<RecordList, Record<number, object>> = {
    'money-requests': {},
    charges: {},
    withdrawals: {},
    gifts: {},
  };
  /** For work that goes on after its answer. Each throws until it has ended, then adds its part. */
  readonly endings: (() => Promise<void>)[] = [];
  /** Where to read the transfer that was acknowledged last, or else an opening credit. */
  latestMove = '';

  /** `cause` is the transfer, the order or the reference that the entry names. */
  enter({ id }: Customer, type: string, amount: number, cause: unknown) {
    this.entries.push(entryLine(id, type, amount, cause));
    this.balances.set(id, (this.balances.get(id) ?? 0) + amount);
  }

  move(from: Customer, to: Customer, type: string, amount: number, cause: unknown) {
    this.enter(from, type, -amount, cause);
    this.enter(to, type, amount, cause);
  }

  hold({ id }: Customer, amount: number) {
    this.held.set(id, (this.held.get(id) ?? 0) + amount);
  }

  record(list: RecordList, id: number, fields: object) {
    this.records[list][id] = { ...this.records[list][id], ...fields };
  }

  expectWebhook(event: string, subject: unknown) {
    this.webhooks.add(`${event} ${subject}`);
  }
}

import type { RequestContext, Instruction } from '@wallet/contracts';
import { DAY, SECOND } from '@wallet/platform';
import { type State, USERS } from '../checks/model';
import type { Random } from '../world/random';

/** What a caller wants. Its id travels as the actor's `keyId`, and so reaches the stream. */
export interface Operation {
  readonly id: number;
  readonly caller: RequestContext;
  readonly instruction: Instruction;
  /** The change of a record that goes with the move. */
  readonly step?: { readonly record: string; readonly from: string; readonly to: string };
}

export type Intent = Pick<Operation, 'instruction' | 'step'>;

/** Few wallets, small sums and tight limits, so that the operations get in each other's way. */
export class Workload {
  private readonly requests: Intent[] = [];
  private lastId = 0;

  constructor(
    private readonly random: Random,
    private readonly state: () => State,
  ) {}

  next(): Intent {
    const kinds = [
      [2, () => this.credit()],
      [4, () => ({ instruction: this.transfer('transfer') })],
      [1, () => this.debit()],
      [3, () => ({ instruction: this.spend(this.random.pick(['hold', 'hold', 'charge'])) })],
      [5, () => this.endHold('purchase')],
      [2, () => this.restrict()],
      [2, () => this.expire()],
      [4, () => this.acceptRequest()],
      [3, () => this.askToWithdraw()],
      [6, () => this.endHold('withdrawal')],
    ];
    return this.random.pick(kinds.flatMap(([weight, make]) => Array(weight).fill(make)))();
  }

  credit(): Intent {
    const { random } = this;
    const lifeMs = random.between(-SECOND, random.pick([2 * SECOND, 5 * SECOND, DAY]));
    const expiresAt = random.chance(0.4) ? new Date(this.state().at + lifeMs) : undefined;
    const credit = { do: 'credit', type: 'credit', from: 'promotions', userId: this.user() };
    return {
      instruction: { ...credit, amount: this.amount(40), expiresAt: expiresAt?.toISOString() },
    };
  }

  private debit(): Intent {
    const [userId, amount] = [this.user(), this.amount()];
    return { instruction: { do: 'debit', type: 'debit', to: 'promotions', userId, amount } };
  }

  private transfer(type: string) {
    const { random } = this;
    const senderId = this.user();
    return {
      do: 'transfer',
      type,
      senderId,
      recipientId: random.pick(USERS.filter((userId) => userId !== senderId)),
      amount: this.amount(),
      fee: `${random.between(0, 2)}`,
      dailyLimit: random.pick([undefined, null, '15']),
      // The service adds the refusal key, which is new for each try.
      allowance: random.pick([undefined, null, { limit: '8' }, { limit: '8' }]),
      caps: this.caps(),
    };
  }

  private spend(how: string, purpose = 'purchase') {
    const [id, userId, amount] = [`${purpose} ${++this.lastId}`, this.user(), this.amount()];
    const allowPartial = purpose === 'purchase' && this.random.chance(0.3);
    return { do: how, id, userId, amount, purpose, allowPartial, caps: this.caps() };
  }

  private expire(): Intent {
    const { coins, at } = this.state();
    const userId = this.random.pick(USERS.filter((id) => coins[id][0] < at + SECOND));
    return userId ? { instruction: { do: 'expire', userId } } : this.next();
  }

  private restrict(): Intent {
    const { random } = this;
    const flag = random.pick(['staffLock', 'selfLock', 'suspended']);
    return { instruction: { do: 'restrict', userId: this.user(), [flag]: random.chance(0.4) } };
  }

  /** Often one that somebody else is accepting too. */
  private acceptRequest(): Intent {
    if (this.requests.length === 0 || this.random.chance(0.5)) {
      const step = { record: `request ${++this.lastId}`, from: 'new', to: 'accepted' };
      this.requests.push({ instruction: this.transfer('transfer_request'), step });
    }
    return this.random.pick(this.requests.slice(-2));
  }

  private askToWithdraw(): Intent {
    const instruction = this.spend('hold', 'withdrawal');
    return { instruction, step: { record: instruction.id, from: 'new', to: 'pending' } };
  }

  private endHold(purpose: string): Intent {
    const { random } = this;
    const hold = random.pick(this.state().holds.filter((open) => open.purpose === purpose));
    if (!hold) return this.next();
    const target = { userId: hold.userId, holdId: hold.id };
    const [how, to] = random.chance(0.7) ? ['capture', 'approved'] : ['release', 'rejected'];
    if (purpose === 'purchase')
      return {
        instruction: {
          do: how,
          ...target,
          amount: random.pick([undefined, this.amount(), this.amount(30)]),
        },
      };
    return {
      instruction: { do: how, ...target, fee: `${random.between(0, 1)}` },
      step: { record: hold.id, from: 'pending', to },
    };
  }

  private caps() {
    const windowSeconds = this.random.pick([1, 10, 3600]);
    const cap = this.random.pick([{ maxCount: 3 }, { maxAmount: '30' }]);
    return this.random.chance(0.4) ? [{ windowSeconds, ...cap }] : [];
  }

  private user(): number {
    return this.random.pick(USERS);
  }

  private amount(most = 15): string {
    return `${this.random.between(1, most)}`;
  }
}

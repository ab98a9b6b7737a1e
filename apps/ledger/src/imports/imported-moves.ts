import { Controller } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import {
  EARLIER_ROW_FAILED,
  type ImportedMove,
  type Instruction,
  type MoveVerdict,
  type RequestOf,
  type UserId,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Directory, Handles } from '@wallet/messaging';
import { Currency, type Minor, minor } from '@wallet/money';
import { Clock, digest } from '@wallet/platform';
import { Post, ViewWallets } from '../posting/cqrs';
import { ReadModel } from '../read-model/read-model';
import { Journal } from '../stream/journal';
import { catchUp, Instalments } from './instalments';

type Request = RequestOf<'ledger.import'>;

/** Stands for a customer who does not exist yet: no wallet has this id. */
const NOBODY = 0;

/** Opening balances and bulk credits. The stream itself remembers which rows have been paid. */
@Controller()
export class ImportedMoves {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly journal: Journal,
    private readonly readModel: ReadModel,
    private readonly database: Database,
    private readonly directory: Directory,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  @Handles('ledger.import')
  async import(request: Request): Promise<MoveVerdict[]> {
    const { batch, moves } = request;
    // These keys are stored for ever, so the way they are made must never change.
    const prefix = batch === null ? 'opening' : `batch:${digest(batch).slice(0, 22)}`;
    const rows = moves.map((move) => {
      const { userId = NOBODY, turn } = move;
      return { move, userId, instalments: new Instalments(`${prefix}:${userId}:${turn}`) };
    });
    const userIds = rows.map(({ userId }) => userId);
    const series = rows.map(({ instalments }) => instalments);
    await catchUp(series, this.journal, this.readModel);
    const openedEmpty = batch === null ? await this.openedEmpty(userIds) : new Set<UserId>();
    const wallets = await this.queries.execute(new ViewWallets(userIds));
    const judged = rows.map((row, index) => {
      const paid = row.instalments.paid ?? (openedEmpty.has(row.userId) ? 0n : undefined);
      const available = wallets[index]?.available ?? '0';
      return { ...row, verdict: this.judge(request, row.move, paid, available) };
    });
    if (!request.apply) return judged.map(({ verdict }) => verdict);

    await this.openEmpty(
      judged.flatMap(({ verdict, userId }) =>
        verdict.verdict === 'post' && verdict.change === '0' ? [userId] : [],
      ),
    );
    const { credit } = await this.directory.settings();
    const lifetimeDays = (batch === null ? null : credit.expiry_days) ?? undefined;
    const post = async (row: (typeof judged)[number]): Promise<MoveVerdict> => {
      const { move, userId, instalments, verdict } = row;
      if (verdict.verdict !== 'post' || verdict.change === '0') return verdict;
      const { note, reference, expiresAt } = move;
      const outcome = await this.commands.execute(
        new Post({
          key: instalments.nextKey,
          request: verdict.change,
          actor: request.actor,
          instruction: instructionFor(request, userId, verdict.change, { expiresAt, lifetimeDays }),
          note,
          reference,
          quiet: request.notify ? undefined : true,
        }),
      );
      return outcome.ok ? verdict : refusal('amount', outcome.refusal.message);
    };

    // One customer's rows go in the file's order, since a debit may need the credit before it.
    const latest = new Map<UserId, Promise<MoveVerdict>>();
    return Promise.all(
      judged.map((row) => {
        const postAfter = ({ verdict }: MoveVerdict): MoveVerdict | Promise<MoveVerdict> =>
          verdict === 'refuse' ? EARLIER_ROW_FAILED : post(row);
        const posted = latest.get(row.userId)?.then(postAfter) ?? post(row);
        latest.set(row.userId, posted);
        return posted;
      }),
    );
  }

  private judge(
    { batch, adjust }: Request,
    { amount, expiresAt }: ImportedMove,
    paid: bigint | undefined,
    available: Minor,
  ): MoveVerdict {
    if (paid === BigInt(amount)) return { verdict: 'done' };
    if (paid !== undefined && (batch !== null || !adjust)) {
      const earlier = this.currency.display(paid);
      return refusal(
        'amount',
        batch === null
          ? `The opening balance was already imported as ${earlier}. Use --adjust to post the difference.`
          : `This row was already paid as ${earlier} in this batch. Another --batch would pay every row again.`,
      );
    }
    const change = BigInt(amount) - (paid ?? 0n);
    if (change > 0n && expiresAt && Date.parse(expiresAt) <= this.clock.now())
      return refusal('expires_at', 'The expiry date has already passed.');
    return { verdict: 'post', change: minor(change), available };
  }

  /** An opening balance of zero has no entry, but a change to it must be noticed all the same. */
  private async openedEmpty(userIds: readonly UserId[]): Promise<Set<UserId>> {
    const rows = await this.database.query<{ user_id: UserId }>(
      'SELECT user_id FROM ledger.opened_empty WHERE user_id = ANY ($1)',
      [userIds],
    );
    return new Set(rows.map((row) => row.user_id));
  }

  private async openEmpty(userIds: readonly UserId[]): Promise<void> {
    await this.database.query(
      'INSERT INTO ledger.opened_empty SELECT unnest($1::int[]) ORDER BY 1 ON CONFLICT DO NOTHING',
      [userIds],
    );
  }
}

const refusal = (field: string, cause: string): MoveVerdict => ({
  verdict: 'refuse',
  field,
  cause,
});

function instructionFor(
  { batch }: Request,
  userId: UserId,
  change: Minor,
  expiry: { readonly expiresAt?: string; readonly lifetimeDays?: number },
): Instruction {
  const opening = batch === null ? 'opening_balance' : undefined;
  const account = opening ? 'funding' : 'promotions';
  return BigInt(change) > 0n
    ? { do: 'credit', type: opening ?? 'credit', userId, amount: change, from: account, ...expiry }
    : {
        do: 'debit',
        type: opening ?? 'debit',
        userId,
        amount: minor(-BigInt(change)),
        to: account,
      };
}

import { Controller } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import {
  contentOfRow,
  EARLIER_ROW_FAILED,
  type ImportedMove,
  type Instruction,
  type MoveVerdict,
  PAID_ROWS_IN_A_PAGE,
  type PaidRow,
  type ReplyOf,
  type RequestOf,
  type UserId,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles } from '@wallet/messaging';
import { Currency, type Minor, minor } from '@wallet/money';
import { Clock } from '@wallet/platform';
import { Mutex } from 'async-mutex';
import { Post, ViewWallets } from '../postings/postings.commands';
import { ReadModel } from '../read-model/read-model';
import { Journal } from '../stream/journal';
import { Batches } from './batches';
import { catchUp, Instalments } from './instalments';
import { batchIdOf, seriesOf } from './keys';

type Request = RequestOf<'ledger.import'>;

/** Stands for a customer who does not exist yet: no wallet has this id. */
const NOBODY = 0;

/** Opening balances and bulk credits. The stream itself remembers which rows have been paid. */
@Controller()
export class ImportedMoves {
  private readonly payingBatches = new Mutex();

  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly journal: Journal,
    private readonly readModel: ReadModel,
    private readonly batches: Batches,
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  @Handles('ledger.batch')
  async batch(request: RequestOf<'ledger.batch'>): Promise<ReplyOf<'ledger.batch'>> {
    const { fileHash } = request;
    const name = request.name ?? (await this.batches.nameFor(fileHash)) ?? fileHash;
    return { name, id: batchIdOf(name), lastEntryId: await this.batches.lastEntryId() };
  }

  @Handles('ledger.paid_rows')
  paidRows(request: RequestOf<'ledger.paid_rows'>): Promise<PaidRow[]> {
    return this.batches.paidRows(request);
  }

  @Handles('ledger.import')
  async import(request: Request): Promise<MoveVerdict[]> {
    const { batch, fileHash, apply } = request;
    if (batch === null || !apply) return this.settle(request);
    if (fileHash) await this.batches.remember(fileHash, batch);
    // One call at a time, so that of two files that are imported at once, each sees what the other paid.
    return this.payingBatches.runExclusive(() => this.settle(request));
  }

  private async settle(request: Request): Promise<MoveVerdict[]> {
    const { batch, moves } = request;
    const batchId = batch === null ? null : batchIdOf(batch);
    const rows = moves.map((move) => {
      const { userId = NOBODY, turn } = move;
      return { move, userId, instalments: new Instalments(seriesOf(batchId, userId, turn)) };
    });
    const userIds = rows.map(({ userId }) => userId);
    const series = rows.map(({ instalments }) => instalments);
    await catchUp(series, this.journal, this.readModel);
    const openedEmpty = batch === null ? await this.openedEmpty(userIds) : new Set<UserId>();
    const wallets = await this.queries.execute(new ViewWallets(userIds));
    const rivals = await this.paidByOthers(batchId, userIds, request.checkedAtEntryId);
    const judged = rows.map((row, index) => {
      const paid = row.instalments.paid ?? (openedEmpty.has(row.userId) ? 0n : undefined);
      const available = wallets[index]?.available ?? '0';
      const rival = paid === undefined && rivals.get(paymentOf(row.move));
      const verdict = rival
        ? refusal('amount', `The batch ${rival} paid this row while the file was being imported.`)
        : this.judge(request, row.move, paid, available);
      return { ...row, verdict };
    });
    if (!request.apply) return judged.map(({ verdict }) => verdict);

    await this.openEmpty(
      judged.flatMap(({ verdict, userId }) =>
        verdict.verdict === 'post' && verdict.change === '0' ? [userId] : [],
      ),
    );
    const { credit } = await this.accounts.settings();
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
          : `This row was already paid as ${earlier} in this batch. If it is a further row, keep the paid one in the file too. Another --batch would pay every row again.`,
      );
    }
    const change = BigInt(amount) - (paid ?? 0n);
    if (change > 0n && expiresAt && Date.parse(expiresAt) <= this.clock.now())
      return refusal('expires_at', 'The expiry date has already passed.');
    return { verdict: 'post', change: minor(change), available };
  }

  /** The names of the other batches that have paid these customers since an entry, by payment. */
  private async paidByOthers(
    batchId: string | null,
    userIds: readonly UserId[],
    sinceEntryId: number | undefined,
  ): Promise<Map<string, string>> {
    const others = new Map<string, string>();
    for (let afterEntryId = sinceEntryId; afterEntryId !== undefined;) {
      const page = await this.batches.paidRows({ userIds, afterEntryId });
      for (const row of page) if (row.batchId !== batchId) others.set(paymentOf(row), row.batch);
      afterEntryId = page[PAID_ROWS_IN_A_PAGE - 1]?.entryId;
    }
    return others;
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

const paymentOf = (row: ImportedMove): string => `${row.userId}:${contentOfRow(row)}`;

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

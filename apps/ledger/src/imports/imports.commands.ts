import { CommandBus, CommandHandler, QueryBus } from '@nestjs/cqrs';
import {
  contentOfRow,
  EARLIER_ROW_FAILED,
  type ImportedMove,
  type Instruction,
  type MoveResult,
  PAID_ROWS_IN_A_PAGE,
  type RequestOf,
  type UserId,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Currency, type Minor, minor } from '@wallet/money';
import { Clock } from '@wallet/platform';
import { Mutex } from 'async-mutex';
import { CallCommand } from '../bus-call';
import { Post } from '../postings/post';
import { ReadModel } from '../read-model/read-model';
import { Journal } from '../stream/journal';
import { readWallets } from '../wallets/wallets.queries';
import { BatchFileEntity } from './batch-file.entity';
import { ListPaidRows } from './batches.queries';
import { catchUp, Instalments } from './instalments';
import { batchIdOf, seriesOf } from './keys';

type Request = RequestOf<'ledger.import'>;

/** Stands for a customer who does not exist yet: no wallet has this id. */
const NOBODY = 0;

/** Opening balances and bulk credits. The stream itself remembers which rows have been paid. */
export class ImportMoves extends CallCommand<'ledger.import'> {}

@CommandHandler(ImportMoves)
export class ImportMovesHandler {
  private readonly payingBatches = new Mutex();

  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly journal: Journal,
    private readonly readModel: ReadModel,
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  async execute({ request }: ImportMoves): Promise<MoveResult[]> {
    const { batch, fileHash, apply } = request;
    if (batch === null || !apply) return this.importRows(request);
    if (fileHash) {
      const [batchId, importedAt] = [batchIdOf(batch), this.clock.date()];
      const file = { fileHash, batchId, name: batch, importedAt };
      await this.database.manager
        .createQueryBuilder()
        .insert()
        .into(BatchFileEntity)
        .values(file)
        .orUpdate(['imported_at'], ['file_hash', 'batch_id'])
        .execute();
    }
    // One call at a time, so that each of two concurrent imports sees what the other has paid.
    return this.payingBatches.runExclusive(() => this.importRows(request));
  }

  private async importRows(request: Request): Promise<MoveResult[]> {
    const { batch, moves } = request;
    const batchId = batch === null ? null : batchIdOf(batch);
    const rows = moves.map((move) => {
      const { userId = NOBODY, ordinal } = move;
      return { move, userId, instalments: new Instalments(seriesOf(batchId, userId, ordinal)) };
    });
    const userIds = rows.map(({ userId }) => userId);
    const series = rows.map(({ instalments }) => instalments);
    await catchUp(series, this.journal, this.readModel);
    const openedEmpty = batch === null ? await this.openedEmpty(userIds) : new Set<UserId>();
    const wallets = await this.queries.execute(readWallets(userIds));
    const otherBatches = await this.paidByOthers(batchId, userIds, request.checkedAtEntryId);
    const planned = rows.map((row, index) => {
      const paid = row.instalments.paid ?? (openedEmpty.has(row.userId) ? 0n : undefined);
      const available = wallets[index]?.available ?? '0';
      const otherBatch = paid === undefined && otherBatches.get(paymentOf(row.move));
      const plan = otherBatch
        ? paidMeanwhile(otherBatch)
        : this.planRow(request, row.move, paid, available);
      return { ...row, plan };
    });
    if (!request.apply) return planned.map(({ plan }) => plan);

    await this.openEmpty(
      planned.flatMap(({ plan, userId }) =>
        plan.action === 'post' && plan.change === '0' ? [userId] : [],
      ),
    );
    const { credit } = await this.accounts.settings();
    const lifetimeDays = (batch === null ? null : credit.expiry_days) ?? undefined;
    const post = async (row: (typeof planned)[number]): Promise<MoveResult> => {
      const { move, userId, instalments, plan } = row;
      if (plan.action !== 'post' || plan.change === '0') return plan;
      const { note, reference, expiresAt } = move;
      const outcome = await this.commands.execute(
        new Post({
          key: instalments.nextKey,
          request: plan.change,
          actor: request.actor,
          instruction: instructionFor(request, userId, plan.change, { expiresAt, lifetimeDays }),
          note,
          reference,
          quiet: request.notify ? undefined : true,
        }),
      );
      return outcome.ok ? plan : refusal('amount', outcome.refusal.message);
    };

    // One customer's rows go in the file's order, since a debit may need the credit before it.
    const latest = new Map<UserId, Promise<MoveResult>>();
    return Promise.all(
      planned.map((row) => {
        const postAfter = ({ action }: MoveResult): MoveResult | Promise<MoveResult> =>
          action === 'refuse' ? EARLIER_ROW_FAILED : post(row);
        const posted = latest.get(row.userId)?.then(postAfter) ?? post(row);
        latest.set(row.userId, posted);
        return posted;
      }),
    );
  }

  private planRow(
    { batch, adjust }: Request,
    { amount, expiresAt }: ImportedMove,
    paid: bigint | undefined,
    available: Minor,
  ): MoveResult {
    if (paid === BigInt(amount)) return { action: 'done' };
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
    return { action: 'post', change: minor(change), available };
  }

  /** The names of the other batches that have paid these customers since an entry, by payment. */
  private async paidByOthers(
    batchId: string | null,
    userIds: readonly UserId[],
    sinceEntryId: number | undefined,
  ): Promise<Map<string, string>> {
    const others = new Map<string, string>();
    for (let afterEntryId = sinceEntryId; afterEntryId !== undefined;) {
      const page = await this.queries.execute(new ListPaidRows({ userIds, afterEntryId }));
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

const refusal = (field: string, cause: string): MoveResult => ({
  action: 'refuse',
  field,
  cause,
});

const paidMeanwhile = (batch: string): MoveResult =>
  refusal('amount', `The batch ${batch} paid this row while the file was being imported.`);

function instructionFor(
  { batch }: Request,
  userId: UserId,
  change: Minor,
  expiry: { readonly expiresAt?: string; readonly lifetimeDays?: number },
): Instruction {
  const opening = batch === null ? 'opening_balance' : undefined;
  const account = opening ? 'funding' : 'promotions';
  const isCredit = BigInt(change) > 0n;
  const amount = isCredit ? change : minor(-BigInt(change));
  return isCredit
    ? { do: 'credit', type: opening ?? 'credit', userId, amount, from: account, ...expiry }
    : { do: 'debit', type: opening ?? 'debit', userId, amount, to: account };
}

import type { Problem } from '@wallet/contracts';
import type { Database } from '@wallet/database';
import { type AccountRow, quarterOf, type RollUpRow, Sums } from '../read-model/sums';
import { type Rows, rowsIn, VIEW } from '../read-model/tables';

const PAGE_SIZE = 5000;
const ROLL_UPS = `SELECT quarter::float8, account, type, credited::text, debited::text, legs FROM ${VIEW}.roll_ups`;

/** The rows that new events still change, read at one position. */
interface LatestSums {
  readonly position: string;
  readonly store_legs: string;
  readonly accounts: AccountRow[] | null;
  readonly roll_ups: RollUpRow[] | null;
}

const problem = (what: string): Problem => ({
  kind: 'read_model',
  message: `${what} is missing, changed or extra in the read model.`,
});

function firstDifference<Row>(
  expected: readonly Row[],
  stored: readonly Row[],
  keyOf: (row: Row) => string,
): Row | undefined {
  const [wanted, found] = [new Set(expected.map(keyOf)), new Set(stored.map(keyOf))];
  return (
    expected.find((row) => !found.has(keyOf(row))) ?? stored.find((row) => !wanted.has(keyOf(row)))
  );
}

/** Checks the tables behind the reports against the events that the verifier replays. */
export class SumsCheck {
  private readonly sums = new Sums();
  private storeLegCount = 0;
  private lastQuarter = 0;

  constructor(private readonly database: Database) {}

  async follow({ entries, storeLegs }: Rows, lastEventAt: number): Promise<Problem[]> {
    this.sums.add(entries).add(storeLegs);
    this.storeLegCount += storeLegs.length;
    this.lastQuarter = quarterOf(lastEventAt);
    if (storeLegs.length === 0) return [];
    const times = storeLegs.map(({ created_at }) => created_at).sort();
    const differing = await this.database.first<{ position: string | null }>(
      `SELECT min(position) AS position FROM (
         ${rowsIn('$1', `${VIEW}.store_legs`)}
         EXCEPT SELECT * FROM ${VIEW}.store_legs WHERE created_at BETWEEN $2 AND $3
       ) AS leg`,
      [JSON.stringify(storeLegs), times[0], times.at(-1)],
    );
    if (!differing?.position) return [];
    const position = Number(differing.position);
    return [{ ...problem(`A store account's leg of event ${position}`), position }];
  }

  /** `replayUpTo` feeds `follow`, and says whether the stream reached the position. */
  async finish(replayUpTo: (position: number) => Promise<boolean>): Promise<Problem[]> {
    const openQuarter = this.lastQuarter;
    const latest = await this.database.first<LatestSums>(
      `SELECT position, (SELECT count(*) FROM ${VIEW}.store_legs) AS store_legs,
         (SELECT json_agg(sums) FROM (SELECT account, balance::text FROM ${VIEW}.accounts) AS sums) AS accounts,
         (SELECT json_agg(sums) FROM (${ROLL_UPS} WHERE quarter >= $1) AS sums) AS roll_ups
       FROM ${VIEW}.checkpoint`,
      [openQuarter],
    );
    if (!latest || !(await replayUpTo(Number(latest.position)))) return [];
    const account = firstDifference(
      this.sums.accounts(),
      latest.accounts ?? [],
      (row) => `${row.account} ${row.balance}`,
    );
    const rollUp = firstDifference(
      this.sums.rollUps(),
      [...(await this.rollUpsBefore(openQuarter)), ...(latest.roll_ups ?? [])],
      (row) => [row.quarter, row.account, row.type, row.credited, row.debited, row.legs].join(),
    );
    const time = rollUp && new Date(rollUp.quarter).toJSON();
    return [
      account && `The balance of the account ${account.account}`,
      rollUp && `The roll-up of ${rollUp.account} at ${time}`,
      Number(latest.store_legs) !== this.storeLegCount && "A store account's leg",
    ].flatMap((what) => (what ? [problem(what)] : []));
  }

  /** New events are dated no earlier than the last, so these no longer change. */
  private async rollUpsBefore(quarter: number): Promise<RollUpRow[]> {
    const rows: RollUpRow[] = [];
    for (;;) {
      const last = rows.at(-1);
      const page = await this.database.query<RollUpRow>(
        `${ROLL_UPS} WHERE quarter < $1 AND (quarter, account, type) > ($2, $3, $4)
         ORDER BY roll_ups.quarter, account, type LIMIT ${PAGE_SIZE}`,
        [quarter, last?.quarter ?? Number.MIN_SAFE_INTEGER, last?.account ?? '', last?.type ?? ''],
      );
      rows.push(...page);
      if (page.length < PAGE_SIZE) return rows;
    }
  }
}

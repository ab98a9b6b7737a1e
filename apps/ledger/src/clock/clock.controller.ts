import { Controller } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import type { ClockState, RequestOf } from '@wallet/contracts';
import { Checkup, ClockRecord } from '@wallet/hosting';
import { Handles, Jobs } from '@wallet/messaging';
import { GuardedClock, HOUR, isLeap, Log, Metrics, randomToken, SECOND } from '@wallet/platform';
import { leadFindings } from '../checks/clock.rules';
import { Post } from '../postings/post';
import { Journal } from '../stream/journal';
import { ReadBook } from '../wallets/wallets.queries';

/** Shows and confirms the store's time, and keeps the ledger's own time in line with it. */
@Controller()
export class ClockController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly journal: Journal,
    private readonly clock: GuardedClock,
    private readonly record: ClockRecord,
    private readonly log: Log,
    jobs: Jobs,
    metrics: Metrics,
    checkup: Checkup,
  ) {
    checkup.add('clock', () => Promise.resolve(leadFindings(this.leadMs())));
    const lead = metrics.gauge(
      'wallet_ledger_time_ahead_seconds',
      "How far the ledger's last event is dated ahead of the store's time",
    );
    metrics.beforeScrape(() => lead.set(this.leadMs() / SECOND));
    jobs.worker("check the ledger's time", HOUR, () => {
      const problem = this.ledgerProblem();
      return Promise.resolve(problem && log.warn(problem));
    });
  }

  @Handles('ledger.clock')
  state(): ClockState {
    const { clock } = this;
    const now = clock.now();
    return {
      storeTime: new Date(now).toISOString(),
      machineTime: new Date(now + clock.leapMs).toISOString(),
      ledgerTime: new Date(this.journal.book.timeAt(now)).toISOString(),
      problem: clock.problem ?? this.ledgerProblem(),
    };
  }

  @Handles('ledger.confirm_clock')
  async confirm({ actor }: RequestOf<'ledger.confirm_clock'>): Promise<ClockState> {
    const before = this.state();
    await this.record.confirm();
    const isAhead = await this.queries.execute(new ReadBook(() => this.leadMs() > 0));
    if (isAhead) {
      const instruction = { do: 'set_time_back' } as const;
      await this.commands.execute(new Post({ key: randomToken(16), actor, instruction }));
    }
    this.log.info("The machine's time was confirmed", { before, actor });
    return this.state();
  }

  /** A lead that an ordinary step of the clock explains passes by itself, and does not count. */
  private leadMs(): number {
    const leadMs = Math.max(this.journal.book.totals.lastEventAt - this.clock.now(), 0);
    return isLeap(leadMs) ? leadMs : 0;
  }

  private ledgerProblem(): string | null {
    if (this.leadMs() === 0) return null;
    return (
      `The ledger's time stands at ${new Date(this.journal.book.totals.lastEventAt).toJSON()}, ` +
      'ahead of the clock. If the machine\'s clock is right, run "wallet clock confirm".'
    );
  }
}

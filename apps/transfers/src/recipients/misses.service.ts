import { Injectable } from '@nestjs/common';
import type { UserId } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Caches } from '@wallet/accounts-client';
import { Jobs } from '@wallet/messaging';
import { Clock, DAY, HOUR } from '@wallet/platform';
import { MoreThan, Raw } from 'typeorm';
import { MissesEntity } from './misses.entity';

const MISSES_IN_A_DAY = 20;

/** One statement, so that misses which race each other in several processes are all counted. */
const COUNT_MISS = `
  INSERT INTO transfers.misses AS stored VALUES ($1, ARRAY[$2::timestamptz])
  ON CONFLICT (sender_id) DO UPDATE SET (missed_at, blocked_until) = (
    SELECT array_agg(at ORDER BY at),
      CASE WHEN count(*) >= ${MISSES_IN_A_DAY} THEN min(at) + interval '24 hours' END
    FROM unnest(stored.missed_at || $2::timestamptz) AS at
    WHERE at > $2::timestamptz - interval '24 hours'
  )
  WHERE stored.blocked_until IS NULL OR stored.blocked_until <= $2
  RETURNING blocked_until`;

type Blocks = ReadonlyMap<UserId, Date | null>;

/** How often each customer has named a recipient who does not exist, in the last 24 hours. */
@Injectable()
export class MissesService {
  private readonly cachedBlocks: (key: string, load: () => Promise<Blocks>) => Promise<Blocks>;

  constructor(
    private readonly database: Database,
    private readonly caches: Caches,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    this.cachedBlocks = caches.create<Blocks>();
    jobs.every('forget old misses', HOUR, () =>
      database.manager.delete(MissesEntity, {
        missedAt: Raw((times) => `:dayAgo >= ALL (${times})`, { dayAgo: clock.date(-DAY) }),
      }),
    );
    jobs.afterClockSetBack(() =>
      database.manager.delete(MissesEntity, {
        missedAt: Raw((times) => `:soon < ANY (${times})`, { soon: clock.date(HOUR) }),
      }),
    );
  }

  /** Few customers are ever blocked, so one cached list serves every transfer. */
  async blockedUntil(senderId: UserId): Promise<Date | undefined> {
    const until = (await this.cachedBlocks('', () => this.readBlocks())).get(senderId);
    return until && until > this.clock.date() ? until : undefined;
  }

  /** Counts a miss, unless the customer has none left. Then it gives the end of their block. */
  async count(senderId: UserId): Promise<Date | undefined> {
    const known = await this.blockedUntil(senderId);
    if (known) return known;
    const counted = await this.database.first<{ blocked_until: Date | null }>(COUNT_MISS, [
      senderId,
      this.clock.date(),
    ]);
    if (counted?.blocked_until === null) return undefined;
    // This miss has begun a block, or another process's has. The very next look-up must see it.
    this.caches.invalidate();
    return counted ? undefined : ((await this.blockedUntil(senderId)) ?? this.count(senderId));
  }

  private async readBlocks(): Promise<Blocks> {
    const blocked = await this.database.manager.findBy(MissesEntity, {
      blockedUntil: MoreThan(this.clock.date()),
    });
    return new Map(blocked.map(({ senderId, blockedUntil }) => [senderId, blockedUntil]));
  }
}

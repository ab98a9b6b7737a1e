import { Injectable } from '@nestjs/common';
import { ok, refuse, type Result } from '@wallet/contracts';
import { Database, type Session } from '@wallet/database';
import { Jobs } from '@wallet/messaging';
import { Clock, DAY, digest, HOUR, MINUTE, SECOND } from '@wallet/platform';
import { normalize } from '../validation/values';
import { forgetExpired } from './expiry';

export interface Limit {
  readonly counter: string;
  readonly most: number;
  /** At most a day. */
  readonly withinMs: number;
}

export const MAILS_TO_ADDRESS: Limit = { counter: 'mails', most: 5, withinMs: HOUR };
export const PASSWORD_GUESSES: Limit = { counter: 'guesses', most: 10, withinMs: 15 * MINUTE };

/**
 * Counts guesses and mails in the database, where replicas share them and restarts keep them.
 * A guess is counted before it is checked, so that simultaneous ones cannot outrun the limit.
 */
@Injectable()
export class AttemptsService {
  constructor(
    private readonly clock: Clock,
    database: Database,
    jobs: Jobs,
  ) {
    forgetExpired(
      { database, clock, jobs },
      { job: 'forget old attempts', table: 'attempts', column: 'until', livesMs: { true: DAY } },
    );
  }

  /** Counts one attempt against each limit in turn, and stops at the first that is used up. */
  async take(
    session: Session,
    subject: string,
    ...limits: Limit[]
  ): Promise<Result<null, 'too_many_requests'>> {
    for (const { counter, most, withinMs } of limits) {
      const row = await session.first<{ count: number; until: Date }>(
        `INSERT INTO accounts.attempts AS old (subject, counter, count, until) VALUES ($1, $2, 1, $4)
         ON CONFLICT (subject, counter) DO UPDATE SET
           count = CASE WHEN old.until <= $3 THEN 1 ELSE old.count + 1 END,
           until = CASE WHEN old.until <= $3 THEN $4 ELSE old.until END
         RETURNING count, until`,
        [digest(subject), counter, this.clock.date(), this.clock.date(withinMs)],
      );
      if (row && row.count > most) {
        return refuse('too_many_requests', 'Too many attempts. Please try again later.', {
          retryAfterSeconds: Math.ceil((row.until.getTime() - this.clock.now()) / SECOND),
        });
      }
    }
    return ok(null);
  }

  async reset(session: Session, ...subjects: string[]): Promise<void> {
    await session.query('DELETE FROM accounts.attempts WHERE subject = ANY ($1)', [
      subjects.map(digest),
    ]);
  }
}

/** Guesses count against the name as typed, so that unknown names behave like known ones. */
export const guessesAt = (login: string): string => `login ${normalize(login)}`;

import { type CheckName, type CheckResult, findingsOf } from '@wallet/contracts';
import { isTransient } from '@wallet/database';
import { type Clock, type Log, SECOND, Unavailable } from '@wallet/platform';

/** Shorter than a call's deadline, so that one stuck check does not hide the service's others. */
const CHECK_TIMEOUT_MS = 5 * SECOND;

type Check = () => Promise<readonly CheckResult[]>;

/** A service's part of `wallet doctor`. Add a check in a constructor. A check changes nothing. */
export class Checkup {
  private readonly checks: [CheckName, Check][] = [];

  constructor(
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  add(name: CheckName, check: Check): void {
    this.checks.push([name, check]);
  }

  /** A check that fails is a finding too. */
  async run(): Promise<CheckResult[]> {
    const findings = await Promise.all(
      this.checks.map(([name, check]) =>
        this.inTime(check).catch((err: unknown) => [this.failure(name, err)]),
      ),
    );
    return findings.flat();
  }

  private inTime(check: Check): Promise<readonly CheckResult[]> {
    return new Promise((resolve, reject) => {
      const cancel = this.clock.after(CHECK_TIMEOUT_MS, () =>
        reject(new Unavailable('The check took too long')),
      );
      void check().then(resolve, reject).finally(cancel);
    });
  }

  private failure(check: CheckName, err: unknown): CheckResult {
    const { problem } = findingsOf(check);
    if (isTransient(err))
      return problem(
        'This could not be checked, because the database or another service does not answer.',
        'Bring that back, and check again.',
      );
    this.log.error('A check failed', { check, err });
    return problem('This could not be checked.', 'Look for "A check failed" in the log.');
  }
}

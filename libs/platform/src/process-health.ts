import { type Clock, SECOND } from './clock';
import { singleFlight } from './single-flight';

/** Less than a gateway waits for a service's ping. */
const PROBE_WAIT_MS = 1.5 * SECOND;

interface Dependency {
  readonly probe: () => Promise<unknown>;
  readonly answerCount: () => number;
}

/** Whether a process can serve, and the way to end one that never will again. */
export class ProcessHealth {
  private readonly dependencies = new Map<string, Dependency>();
  private haltReason: string | undefined;
  private reportHalt: ((reason: string) => void) | undefined;
  /** Resolves with the reason, once `halt` is called. */
  readonly halted = new Promise<string>((resolve) => (this.reportHalt = resolve));

  constructor(private readonly clock: Clock) {}

  /**
   * The process is ready only while `probe` succeeds. A probe that is merely slow is forgiven if
   * `answerCount` grows meanwhile, since a server that answers others is busy and not gone.
   */
  dependOn(server: string, probe: () => Promise<unknown>, answerCount = () => 0): void {
    this.dependencies.set(server, { probe: singleFlight(probe), answerCount });
  }

  halt(reason: string): void {
    this.haltReason ??= reason;
    this.reportHalt?.(reason);
  }

  /** Why the process cannot serve, if it cannot. */
  async problem(): Promise<string | undefined> {
    if (this.haltReason) return 'The process is stopping.';
    const problems = await Promise.all(
      [...this.dependencies].map(async ([server, dependency]) =>
        (await this.answers(dependency)) ? undefined : `${server} does not answer.`,
      ),
    );
    return problems.find(Boolean);
  }

  private answers({ probe, answerCount }: Dependency): Promise<boolean> {
    const before = answerCount();
    return new Promise((resolve) => {
      const cancel = this.clock.after(PROBE_WAIT_MS, () => resolve(answerCount() > before));
      void probe()
        .then(
          () => resolve(true),
          () => resolve(false),
        )
        .finally(cancel);
    });
  }
}

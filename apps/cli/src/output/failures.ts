import { StartupError } from '@wallet/platform';
import { CommanderError } from 'commander';
import { tell } from './terminal';

export const EXIT = { failed: 1, usage: 2, unknownOutcome: 3 } as const;

/** Ends the command with a message that is enough to act on. */
export class Failure extends Error {
  readonly exitCode: number = EXIT.failed;
}

export class UsageError extends Failure {
  override readonly exitCode = EXIT.usage;
}

/** The store's message only lists the invalid parameters. What is wrong with each is in its data. */
function reasonsIn({ params }: Readonly<Record<string, unknown>>): string[] {
  const isByName = typeof params === 'object' && params !== null && !Array.isArray(params);
  return isByName ? Object.values(params).map(String) : [];
}

/** The store said no, and changed nothing. */
export class Refused extends Failure {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    /** The `data` of the store's answer. */
    readonly data: Readonly<Record<string, unknown>> = {},
  ) {
    super([`${message} (${code})`, ...reasonsIn(data)].join('\n'));
  }
}

/** A change was sent, and no answer says whether it was made. */
export class UnknownOutcome extends Failure {
  override readonly exitCode = EXIT.unknownOutcome;

  constructor(reason: string, idempotencyKey: string) {
    super(
      `${reason}\nThe change may or may not have been made. To settle it, run the same command ` +
        `again with --idempotency-key=${idempotencyKey}: it then takes effect once.`,
    );
  }
}

/** Says what went wrong and gives the exit code. A bug is thrown on, with its stack. */
export function reportFailure(error: unknown): number {
  // Commander has already spoken.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.usage;
  if (!(error instanceof Failure || error instanceof StartupError)) throw error;
  tell(`Error: ${error.message}`);
  return error instanceof Failure ? error.exitCode : EXIT.failed;
}

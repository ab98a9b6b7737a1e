import { type ErrorBody, parameterErrorsOf } from '@wallet/api-client';
import { StartupError } from '@wallet/platform';
import { CommanderError } from 'commander';
import { printMessage } from './terminal';

export const EXIT = { failed: 1, usage: 2, unknownOutcome: 3 } as const;

/** Ends the command with a message that is enough to act on. */
export class Failure extends Error {
  readonly exitCode: number = EXIT.failed;
}

export class UsageError extends Failure {
  override readonly exitCode = EXIT.usage;
}

/** The store answered with an error. */
export class Refused extends Failure {
  readonly code: string;

  constructor(
    readonly status: number,
    { code, message, data }: Omit<ErrorBody, 'data'> & Partial<ErrorBody>,
    readonly retryAfterSeconds: number,
  ) {
    super([`${message} (${code})`, ...parameterErrorsOf(data ?? {})].join('\n'));
    this.code = code;
  }
}

/** No response came from the store itself. */
export class Unreachable extends Failure {
  constructor(
    message: string,
    readonly mayHaveArrived: boolean,
  ) {
    super(message);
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

/** Says what went wrong and gives the exit code. Any other error is a bug, and is rethrown. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.usage;
  if (!(error instanceof Failure || error instanceof StartupError)) throw error;
  printMessage(`Error: ${error.message}`);
  return error instanceof Failure ? error.exitCode : EXIT.failed;
}

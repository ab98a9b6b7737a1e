/** A part of the system did not answer. Trying again later is right. */
export class Unavailable extends Error {
  override readonly name = 'Unavailable';

  constructor(
    message: string,
    /** Whether the work may have been done all the same. */
    readonly outcome: 'unknown' | 'not_done' = 'unknown',
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Start-up cannot go on. The message alone tells the operator what to change. */
export class StartupError extends Error {
  override readonly name = 'StartupError';
}

/** Something that start-up needs does not answer. In a cluster it may only be late. */
export class NotUpYet extends StartupError {}

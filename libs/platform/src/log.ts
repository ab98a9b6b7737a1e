import { type DestinationStream, type Logger, pino } from 'pino';
import { currentCorrelationId } from './context';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

type Fields = Readonly<Record<string, unknown>>;

/** Errors of database and HTTP clients carry parameters and credentials, so only this is kept. */
function describeError(error: unknown): Fields {
  if (!(error instanceof Error)) return { message: String(error) };
  const cause = error.cause === undefined ? undefined : describeError(error.cause);
  return { type: error.name, message: error.message, stack: error.stack, cause };
}

/** JSON lines, each with the correlation id of the work that wrote it. Pass a failure as `err`. */
export class Log {
  private constructor(private readonly logger: Logger) {}

  static create(level: LogLevel, destination?: DestinationStream): Log {
    const options = {
      level,
      base: { pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label: string) => ({ level: label }) },
      serializers: { err: describeError },
      mixin: () => ({ correlationId: currentCorrelationId() }),
    };
    return new Log(pino(options, destination));
  }

  child(fields: Fields): Log {
    return new Log(this.logger.child(fields));
  }

  debug(message: string, fields: Fields = {}): void {
    this.logger.debug(fields, message);
  }

  info(message: string, fields: Fields = {}): void {
    this.logger.info(fields, message);
  }

  warn(message: string, fields: Fields = {}): void {
    this.logger.warn(fields, message);
  }

  error(message: string, fields: Fields = {}): void {
    this.logger.error(fields, message);
  }
}

import { CANNOT_BE_POSTED } from '@wallet/contracts';
import { MAX_APPEND_BYTES } from '@wallet/event-store';
import { type Book, type Changes, evolve } from '../core/book';
import { type Command, decide } from '../core/decide';
import type { Chain, Link, Recorded } from './chain';

export interface NextEvent {
  readonly record: Recorded;
  readonly data: string;
  readonly changes: Changes;
  /** Why the command could not be posted, if the event is a refusal for that. */
  readonly fault?: unknown;
}

interface Place {
  readonly chain: Chain;
  readonly head: Link;
  readonly book: Book;
  readonly now: number;
}

function eventFor(command: Command, { chain, head, book, now }: Place): NextEvent {
  const { position, mac, event, bytes, data } = chain.extend(
    head,
    book,
    decide(book, command, now),
  );
  if (bytes > MAX_APPEND_BYTES) throw new RangeError('The event is too large to store');
  return { record: { position, mac, event, bytes }, data, changes: evolve(book, event) };
}

/**
 * Decides and signs the command's event. A command that cannot be posted gets a refusal, not an error.
 * Otherwise a saga would resend it for ever, and it could succeed long after its caller had left.
 */
export function nextEvent(command: Command, place: Place): NextEvent {
  try {
    return eventFor(command, place);
  } catch (fault) {
    const { key, request, actor, currency } = command;
    const instruction = { do: 'refuse', refusal: CANNOT_BE_POSTED.refusal } as const;
    return { ...eventFor({ key, request, actor, currency, instruction }, place), fault };
  }
}

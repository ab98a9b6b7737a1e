import { labelOf } from '../audit/plain-data';

/** Takes an event, a group such as `kyc.*`, or `*`. */
export function eventInWords(event: string): string {
  if (event === '*') return 'All events';
  if (event === 'ping') return 'Test ping';
  return event.endsWith('.*') ? `${labelOf(event.slice(0, -2))}: all` : labelOf(event);
}

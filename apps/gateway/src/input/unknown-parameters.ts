import { closest, distance } from 'fastest-levenshtein';
import type { Route } from '../common/route';

/** WordPress's own parameters, and the credentials that WooCommerce's clients put in the query. */
const ALWAYS_ACCEPTED = /^(_.*|context|rest_route|oauth_\w+|consumer_key|consumer_secret)$/s;
/** They bound the work and the answer that a body full of made-up names can cause. */
const MOST_REPORTED = 20;
const LONGEST_NAME = 64;

/** `dryRun`, `dry-run` and `dry_run` are one word to somebody who is guessing at a name. */
const lettersOf = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

function nearestTo(name: string, known: readonly string[]): { name: string; edits: number } {
  const spellings = known.map(lettersOf);
  const nearest = closest(lettersOf(name), spellings);
  return {
    name: known[spellings.indexOf(nearest)] ?? '',
    edits: distance(lettersOf(name), nearest),
  };
}

/** Whether ignoring the name would leave undone something that the caller plainly asked for. */
function isMistake(name: string, unsent: readonly string[], route: Route): boolean {
  if (route.method !== 'GET' && lettersOf(name) === 'dryrun') return true;
  // A client may change a record that it has read, and send all of it back.
  const answered = (route.responses[route.status]?.schema?.properties ?? {}) as object;
  if (unsent.length === 0 || Object.hasOwn(answered, name)) return false;
  return nearestTo(name, unsent).edits <= (name.length < 5 ? 1 : 2);
}

function adviceOn(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'It takes none.';
  const nearest = nearestTo(name, known);
  return nearest.edits <= Math.max(name.length, nearest.name.length) / 2
    ? `Did you mean ${nearest.name}?`
    : `It takes ${known.join(', ')}.`;
}

/** Those of the names sent that the route must refuse, each with what to tell the caller. */
export function unknownParameters(route: Route, sent: readonly string[]): Record<string, string> {
  if (route.unknownParameters === 'unchecked') return {};
  const declared = route.fields.flatMap(({ name, wholeBody }) => (wholeBody ? [] : name));
  const known = declared.filter((name) => !route.variables.includes(name));
  const unsent = known.filter((name) => !sent.includes(name));
  const refused = sent
    .filter((name) => !declared.includes(name) && !ALWAYS_ACCEPTED.test(name))
    .map((name) => name.slice(0, LONGEST_NAME))
    .filter((name) => route.unknownParameters === 'refused' || isMistake(name, unsent, route))
    .slice(0, MOST_REPORTED);
  return Object.fromEntries(
    refused.map((name) => [
      name,
      `${name} is not a parameter of this call. ${adviceOn(name, known)}`,
    ]),
  );
}

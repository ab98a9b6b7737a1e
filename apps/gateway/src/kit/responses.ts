import { fieldsOf } from './fields';
import type { RouteSpec } from './route';

const header = (description: string, type: string, required = true): object => ({
  description,
  required,
  schema: { type },
});

const RETRY_AFTER = { 'Retry-After': header('Seconds to wait', 'integer') };

// A CSV file has the last of these, and a page the others.
const LIST_HEADERS = {
  'X-WP-Total': header('All rows that match', 'integer', false),
  'X-WP-TotalPages': header('The number of pages', 'integer', false),
  Link: header('The `prev` and `next` pages, where they exist', 'string', false),
  'Content-Disposition': header('The name of the CSV file', 'string', false),
};

const always = (): boolean => true;
const writes = ({ method }: RouteSpec): boolean => method !== 'GET';
const readsInput = (route: RouteSpec): boolean =>
  writes(route) || route.input !== undefined || route.unknownParameters === 'refused';
/** Wrong credentials are refused even where none are needed. */
const checksCaller = (route: RouteSpec): boolean => writes(route) || !route.unmetered;
const asksForProof = ({ access, input }: RouteSpec): boolean =>
  access === 'signed-in' && fieldsOf(input).some(({ secret }) => secret);
const namesRecord = (route: RouteSpec): boolean =>
  writes(route) ||
  route.variables.length > 0 ||
  fieldsOf(route.input).some(({ name }) => name.endsWith('_id'));

interface Failure {
  readonly name: string;
  readonly about: string;
  readonly befalls: (route: RouteSpec) => boolean;
  readonly headers?: object;
}

const FAILURES: Record<number, Failure> = {
  400: { name: 'BadRequest', about: 'The input is missing or wrong.', befalls: readsInput },
  401: {
    name: 'Unauthorized',
    about: 'The credentials are missing or wrong, or the key lacks the scope.',
    befalls: checksCaller,
  },
  402: { name: 'ProofRequired', about: 'A code or password is needed.', befalls: asksForProof },
  403: { name: 'Forbidden', about: 'This caller may not do this.', befalls: checksCaller },
  404: { name: 'NotFound', about: "No such record, or somebody else's.", befalls: namesRecord },
  409: { name: 'Conflict', about: "The record's state does not allow this.", befalls: writes },
  413: { name: 'TooLarge', about: 'The body is too large.', befalls: writes },
  422: { name: 'Refused', about: 'A rule refuses this. `code` names it.', befalls: writes },
  429: {
    name: 'TooManyRequests',
    about: 'A rate limit is used up.',
    befalls: checksCaller,
    headers: RETRY_AFTER,
  },
  500: { name: 'Fault', about: 'A fault. Its cause is in the log.', befalls: always },
  503: {
    name: 'Unavailable',
    about: 'A service is down. With `data.outcome`, the call may have taken effect.',
    befalls: always,
    headers: RETRY_AFTER,
  },
};

/** The document's `components.responses`. */
export const ERROR_RESPONSES = Object.fromEntries(
  Object.values(FAILURES).map(({ name, about, headers }) => [
    name,
    {
      description: about,
      headers,
      content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
    },
  ]),
);

function contentOf({
  answer,
  produces = 'application/json',
  offersCsv,
}: RouteSpec): object | undefined {
  if (!answer) return undefined;
  const content = Object.fromEntries([produces].flat().map((type) => [type, { schema: answer }]));
  return offersCsv ? { ...content, 'text/csv': { schema: { type: 'string' } } } : content;
}

function headersOf({ isList }: RouteSpec, status: number): object | undefined {
  if (status === 303) return { Location: header('Where to go next', 'string') };
  return isList ? LIST_HEADERS : undefined;
}

/** Every status that a route can answer with, as OpenAPI's responses. */
export function responsesOf(route: RouteSpec): Record<string, object> {
  const content = contentOf(route);
  const answers = { [route.status]: 'Success', ...route.alsoAnswers };
  const responses: Record<string, object> = {};
  for (const [status, description] of Object.entries(answers))
    responses[status] = { description, headers: headersOf(route, Number(status)), content };
  for (const [status, { name, befalls }] of Object.entries(FAILURES)) {
    if (befalls(route) || route.alsoRefuses?.includes(Number(status)))
      responses[status] ??= { $ref: `#/components/responses/${name}` };
  }
  return responses;
}

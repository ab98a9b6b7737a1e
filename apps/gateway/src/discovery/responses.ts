import type { Route } from '../common/route';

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
const writes = ({ method }: Route): boolean => method !== 'GET';
const readsInput = (route: Route): boolean =>
  writes(route) || route.dtos.length > 0 || route.unknownParameters === 'refused';
/** Wrong credentials are refused even where none are needed. */
const checksCaller = (route: Route): boolean => writes(route) || !route.unmetered;
const asksForSecret = ({ role, fields }: Route): boolean =>
  role === 'signed-in' && fields.some(({ secret }) => secret);
const namesRecord = (route: Route): boolean =>
  writes(route) ||
  route.variables.length > 0 ||
  route.fields.some(({ name }) => name.endsWith('_id'));

interface Failure {
  readonly name: string;
  readonly about: string;
  readonly on: (route: Route) => boolean;
  readonly headers?: object;
}

const FAILURES: Record<number, Failure> = {
  400: { name: 'BadRequest', about: 'The input is missing or wrong.', on: readsInput },
  401: {
    name: 'Unauthorized',
    about: 'The credentials are missing or wrong, or the key lacks the scope.',
    on: checksCaller,
  },
  402: { name: 'ProofRequired', about: 'A code or password is needed.', on: asksForSecret },
  403: { name: 'Forbidden', about: 'This caller may not do this.', on: checksCaller },
  404: { name: 'NotFound', about: "No such record, or somebody else's.", on: namesRecord },
  409: { name: 'Conflict', about: "The record's state does not allow this.", on: writes },
  413: { name: 'TooLarge', about: 'The body is too large.', on: writes },
  422: { name: 'Refused', about: 'A rule refuses this. `code` names it.', on: writes },
  429: {
    name: 'TooManyRequests',
    about: 'A rate limit is used up.',
    on: checksCaller,
    headers: RETRY_AFTER,
  },
  500: { name: 'Fault', about: 'A fault. Its cause is in the log.', on: always },
  503: {
    name: 'Unavailable',
    about: 'A service is down. With `data.outcome`, the call may have taken effect.',
    on: always,
    headers: RETRY_AFTER,
  },
};

/** The document's `components.responses`. */
export const ERROR_RESPONSES = Object.fromEntries(
  Object.values(FAILURES).map(({ name, about: description, headers }) => [
    name,
    {
      description,
      headers,
      content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
    },
  ]),
);

function contentOf({ responses, status, produces, fields }: Route): object | undefined {
  const schema = responses[status]?.schema;
  if (!schema) return undefined;
  const content = Object.fromEntries(produces.map((type) => [type, { schema }]));
  const offersCsv = fields.some(({ name }) => name === 'format');
  return offersCsv ? { ...content, 'text/csv': { schema: { type: 'string' } } } : content;
}

function headersOf({ listItem }: Route, status: number): object | undefined {
  if (status === 303) return { Location: header('Where to go next', 'string') };
  return listItem && LIST_HEADERS;
}

/** The responses that a route declares, and the errors that follow from its method, role and input. */
export function responsesOf(route: Route): Record<string, object> {
  const content = contentOf(route);
  const declared: Route['responses'] = { [route.status]: { description: '' }, ...route.responses };
  const responses: Record<string, object> = {};
  for (const [status, { description }] of Object.entries(declared)) {
    const headers = headersOf(route, Number(status));
    responses[status] = { description: description || 'Success', headers, content };
  }
  for (const [status, { name, on }] of Object.entries(FAILURES))
    if (on(route) || status in declared)
      responses[status] = { $ref: `#/components/responses/${name}` };
  return responses;
}

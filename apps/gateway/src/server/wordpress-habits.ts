import type { IncomingMessage } from 'node:http';
import { type Form, isObject, parseForm } from '../input/request-parameters';

const OVERRIDABLE = new Set(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE']);

/** Turns WordPress's other spellings of a request into the plain one, before it is routed. */
export function plainUrl(request: IncomingMessage): string {
  const url = request.url ?? '/';
  const [path = ''] = url.split('?', 1);
  const search = url.slice(path.length);
  const query = search ? parseForm(search) : {};

  const override = query._method ?? request.headers['x-http-method-override'];
  if (request.method === 'POST' && typeof override === 'string' && override) {
    const method = override.toUpperCase();
    // A method that no route has must end in a 404, never in the POST that it came as.
    request.method = OVERRIDABLE.has(method) ? method : 'TRACE';
  }

  if (typeof query.rest_route === 'string' && (path === '/' || path === '/index.php')) {
    const segments = query.rest_route.split('/').filter(Boolean).map(encodeURIComponent);
    return `/wp-json/${segments.join('/')}${search}`;
  }
  return path.startsWith('/index.php/wp-json') ? url.slice('/index.php'.length) : url;
}

/** The wanted names at one level of an answer. `true` keeps all that is below. */
type Selection = true | Map<string, Selection>;

function including(selection: Selection | undefined, [name, ...below]: string[]): Selection {
  if (name === undefined || selection === true) return true;
  const names = selection ?? new Map<string, Selection>();
  return names.set(name, including(names.get(name), below));
}

function pick(value: unknown, selection: Selection): unknown {
  if (selection === true) return value;
  if (Array.isArray(value)) return value.map((item) => pick(item, selection));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, part]) => {
      const below = selection.get(name);
      return below ? [[name, pick(part, below)]] : [];
    }),
  );
}

/** `_fields=total,items.id` keeps only those parts of an answer. */
export function trimToFields(answer: unknown, { _fields }: Form): unknown {
  if (_fields === undefined) return answer;
  const names = [_fields]
    .flat()
    .join(',')
    .split(/[\s,]+/)
    .filter(Boolean);
  if (names.length === 0) return answer;
  const paths = names.map((name) => name.split('.', 8));
  return pick(answer, paths.reduce<Selection>(including, new Map()));
}

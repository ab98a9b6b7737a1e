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

function pick(value: unknown, paths: readonly string[][]): unknown {
  if (paths.some((path) => path.length === 0)) return value;
  if (Array.isArray(value)) return value.map((item) => pick(item, paths));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, part]) => {
      const below = paths.filter(([first]) => first === name).map((path) => path.slice(1));
      return below.length > 0 ? [[name, pick(part, below)]] : [];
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
  return names.length === 0
    ? answer
    : pick(
        answer,
        names.map((name) => name.split('.', 8)),
      );
}

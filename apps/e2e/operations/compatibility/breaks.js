import { schemaBreaks } from './schema-breaks.js';

const PROSE = new Set(['description', 'summary', 'title', 'examples', 'tags']);

/** An OpenAPI document without its prose: an entry for each operation and each component. */
export function outlineOf({ paths, components = {} }) {
  const bare = (value, holdsNames = false) => {
    if (Array.isArray(value)) return value.map((item) => bare(item));
    if (!value || typeof value !== 'object') return value;
    return Object.fromEntries(
      Object.entries(value)
        .filter(([key]) => holdsNames || !PROSE.has(key))
        .map(([key, inner]) => [key, bare(inner, !holdsNames && key === 'properties')]),
    );
  };
  const entries = (groups, name) =>
    Object.entries(groups).flatMap(([group, members]) =>
      Object.entries(members).map(([member, value]) => [name(group, member), bare(value)]),
    );
  return Object.fromEntries([
    ...entries(paths, (path, method) => `${method.toUpperCase()} ${path}`),
    ...entries(components, (kind, name) => `#/components/${kind}/${name}`),
  ]);
}

function operationsOf(outline) {
  const inline = (_key, value) => (value?.$ref ? outline[value.$ref] : value);
  const operations = Object.entries(outline).filter(([name]) => !name.startsWith('#'));
  return JSON.parse(JSON.stringify(Object.fromEntries(operations), inline));
}

/** Each released member must still be there, and `compare` must find nothing against it. */
function* kept(released, current, at, compare) {
  for (const [name, was] of Object.entries(released ?? {})) {
    const here = `${at} ${name}`.trim();
    if (current?.[name] === undefined) yield `${here}: is gone`;
    else if (JSON.stringify(was) !== JSON.stringify(current[name]))
      yield* compare(was, current[name], here);
  }
}

const bySchema = (direction) => (was, is, at) =>
  schemaBreaks(was.schema ?? {}, is.schema ?? {}, direction, at);

const parametersOf = ({ parameters = [] }) =>
  Object.fromEntries(parameters.map((each) => [`${each.in} ${each.name}`, each]));

const waysIn = ({ security = [] }) =>
  security.length === 0 ? [''] : security.map((way) => Object.keys(way).sort().join(' with '));

/** An operation that says nothing about unknown parameters ignores them. */
const strictnessOf = (operation) =>
  ['unchecked', 'tolerated', 'refused'].indexOf(operation['x-unknown-parameters'] ?? 'unchecked');

function* responseBreaks(was, is, at) {
  yield* kept(was.content, is.content, at, bySchema('output'));
  yield* kept(was.headers, is.headers, `${at} header`, function* (before, now, here) {
    if (before.required && !now.required) yield `${here}: may now be missing`;
    yield* bySchema('output')(before, now, here);
  });
}

function* operationBreaks(was, is, at) {
  // Generated clients name their methods by it.
  if (was.operationId !== is.operationId) yield `${at}: its operationId is now ${is.operationId}`;
  for (const way of waysIn(was))
    if (!waysIn(is).some((now) => now === way || now === ''))
      yield `${at}: can no longer be called with ${way || 'no credentials'}`;

  if (strictnessOf(is) > strictnessOf(was))
    yield `${at}: unknown parameters are now ${is['x-unknown-parameters']}`;

  const [before, now] = [parametersOf(was), parametersOf(is)];
  yield* kept(before, now, at, bySchema('input'));
  for (const [name, { required }] of Object.entries(now))
    if (required && !before[name]?.required) yield `${at} ${name}: is now required`;

  if (is.requestBody?.required && !was.requestBody?.required) yield `${at} body: is now required`;
  yield* kept(was.requestBody?.content, is.requestBody?.content, `${at} body`, bySchema('input'));
  yield* kept(was.responses, is.responses, at, responseBreaks);
}

/** A sentence for each way in which a program written against the first outline could fail. */
export const apiBreaks = (released, current) => [
  ...kept(operationsOf(released), operationsOf(current), '', operationBreaks),
];

/** Formats are inputs, since today's code has to read what a release wrote. */
export const formatBreaks = (released, current) => [
  ...kept(released, current, '', (was, is, at) => schemaBreaks(was, is, 'input', at)),
];

export const errorCodeBreaks = (released, current) => [
  ...kept(released, current, 'error code', (_was, is, at) => [`${at}: its status is now ${is}`]),
];

/** Amounts and times travel as text, and a receiver parses them. */
function kindOf(value) {
  if (typeof value !== 'string') return value === null ? 'null' : typeof value;
  if (/^-?\d+\.\d\d$/.test(value)) return 'amount';
  return /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value) ? 'time' : 'text';
}

/** For each event, a schema of the flat bodies that were seen of it. */
export function webhookShapesOf(bodies) {
  const shapeOf = (event) => {
    const seen = bodies.filter((body) => body.event === event);
    const names = [...new Set(seen.flatMap(Object.keys))];
    const kinds = (name) => seen.filter((body) => name in body).map((body) => kindOf(body[name]));
    return {
      type: 'object',
      required: names.filter((name) => kinds(name).length === seen.length),
      properties: Object.fromEntries(
        names.map((name) => [name, { type: [...new Set(kinds(name))].sort() }]),
      ),
    };
  };
  const events = new Set(bodies.map(({ event }) => event).sort());
  return Object.fromEntries([...events].map((event) => [event, shapeOf(event)]));
}

export const webhookBreaks = (released, current) => [
  ...kept(released, current, 'webhook', (was, is, at) => schemaBreaks(was, is, 'output', at)),
];

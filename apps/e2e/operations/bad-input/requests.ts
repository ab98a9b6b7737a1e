import { createHmac } from 'node:crypto';
import { stringify } from 'csv-stringify/sync';
import { PDF } from '../../src/kyc/steps';
import { WEBHOOK_SECRET } from '../../src/orders/shop';

/** Stands in a request for the value under test, until the request is written out. */
const MARK = '<the value under test>';
const BOUNDARY = 'end-of-part';
/** Node refuses a longer head before any route sees it. */
const LONGEST_IN_HEAD = 1200;

/** One place in a request. `path` leads to it from the top of the body, or is just its name. */
export interface Slot {
  place: 'url' | 'header' | 'body';
  path: (string | number)[];
  schema?: object;
  mediaType?: string;
}

export function operationsOf({ paths }) {
  return Object.entries(paths).flatMap(([path, byMethod]) =>
    Object.entries(byMethod).map(([method, { operationId, parameters, requestBody, ...rest }]) => ({
      ...rest,
      name: operationId,
      method: method.toUpperCase(),
      path,
      parameters: parameters ?? [],
      bodies: requestBody?.content ?? {},
    })),
  );
}

/** Every part that the schema declares or the example has, however deep. */
function partsOf(schema, example, path = []) {
  const { properties = {}, items } = schema?.anyOf?.[0] ?? schema ?? {};
  const isTree = typeof example === 'object' && example !== null;
  const names =
    items || Array.isArray(example) ? [0] : Object.keys({ ...properties, ...(isTree && example) });
  return names.flatMap((name) => {
    const part = name === 0 ? items : properties[name];
    const at = [...path, name];
    return [{ path: at, schema: part?.anyOf?.[0] ?? part }, ...partsOf(part, example?.[name], at)];
  });
}

export function slotsOf({ parameters, bodies }, { body }): Slot[] {
  const declared = Object.entries(bodies);
  const types = declared.length === 0 && body ? [['application/json', {}]] : declared;
  return [
    ...parameters.map(({ name, schema, in: where }) => ({
      place: where === 'header' ? 'header' : 'url',
      path: [name],
      schema,
    })),
    ...types.flatMap(([mediaType, { schema }]) =>
      partsOf(schema, body)
        .filter(({ path }) => path.length === 1 || mediaType === 'application/json')
        .map((part) => ({ place: 'body', mediaType, ...part })),
    ),
  ];
}

function marked(tree, [name, ...below]: Slot['path']) {
  const copy = name === 0 ? [...(tree ?? [])] : { ...tree };
  copy[name] = below.length > 0 ? marked(copy[name], below) : MARK;
  return copy;
}

/** As UTF-8, where half of a surrogate pair becomes the three bytes that no decoder may accept. */
const bytesOf = (text: string) =>
  Buffer.concat(
    text
      .split(/(\p{Surrogate})/u)
      .map((part, at) => (at % 2 ? Buffer.from('eda080', 'hex') : Buffer.from(part))),
  );

const escaped = (text: string) =>
  bytesOf(text)
    .toString('latin1')
    .replace(/\W/g, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);

/** Outside JSON, a list or an object is spelled with brackets after the name. */
const pairOf = ([name, text]) => `${name}${/^[[{]/.test(text) ? '[a]' : ''}=${escaped(text)}`;

function multipart(fields) {
  const parts = fields.map(([name, text]) => {
    const isFile = name === 'files';
    const disposition = `form-data; name="${name}"${isFile ? `; filename="${text}"` : ''}`;
    return `--${BOUNDARY}\r\nContent-Disposition: ${disposition}\r\n\r\n${isFile ? PDF : text}\r\n`;
  });
  return bytesOf(`${parts.join('')}--${BOUNDARY}--\r\n`);
}

const WRITERS = {
  'application/x-www-form-urlencoded': (fields) => fields.map(pairOf).join('&'),
  'multipart/form-data': multipart,
  'text/csv': (fields) => bytesOf(stringify([Object.fromEntries(fields)], { header: true })),
};

/** Sends the example, with `json` in the slot if one is given. */
export function send(operation, example, slot?: Slot, json = '""') {
  const text = json.startsWith('"') ? JSON.parse(json) : json;
  const inHead = text.slice(0, LONGEST_IN_HEAD);
  const url = { ...example.url, ...(slot?.place === 'url' && { [slot.path[0]]: inHead }) };
  const path = operation.path.replace(/\{(\w+)\}/g, (_, name) => escaped(String(url[name])));
  const query = Object.entries(url)
    .filter(([name]) => !operation.path.includes(`{${name}}`))
    .map(([name, value]) => pairOf([name, String(value)]));

  const headers = {};
  if (slot?.place === 'header') {
    // HTTP has no way to send a control character in a header.
    const bytes = bytesOf(inHead).filter((byte) => byte >= 0x20 && byte !== 0x7f);
    headers[slot.path[0]] = Buffer.from(bytes).toString('latin1');
  }
  let body;
  const tree = slot?.place === 'body' ? marked(example.body, slot.path) : example.body;
  if (tree) {
    const type = slot?.mediaType ?? Object.keys(operation.bodies)[0] ?? 'application/json';
    const fields = Object.entries(tree).map(([name, is]) => [name, is === MARK ? text : `${is}`]);
    body = WRITERS[type]?.(fields) ?? JSON.stringify(tree).replace(`"${MARK}"`, () => json);
    headers['content-type'] = `${type}; boundary=${BOUNDARY}`;
    if (example.isSigned) {
      const signature = createHmac('sha256', WEBHOOK_SECRET).update(body).digest('base64');
      headers['x-wc-webhook-signature'] = signature;
    }
  }
  // An endless stream is tried with HEAD.
  const isEndless = operation.responses[200]?.content?.['text/event-stream'];
  const method = isEndless ? 'HEAD' : operation.method;
  return example.caller.request(method, `${path}?${query.join('&')}`, body, { headers });
}

import { invalidParams, refuse } from '@wallet/contracts';
import { exceededJsonLimit } from '@wallet/platform';
import type { FastifyRequest } from 'fastify';
import { ApiException } from '../common/api.exception';
import type { Route } from '../common/route';

export type Values = Readonly<Record<string, unknown>>;
export type Form = Record<string, string | string[]>;

export const LARGEST_BODY_BYTES = 1024 * 1024;
/** As PHP's `max_input_vars`, so whatever WordPress takes is taken here. */
const MOST_PARAMETERS = 1000;

const JSON_TYPE = /^\s*application\/([\w.-]+\+)?json\s*(;|$)/i;
const FORM_TYPE = /^\s*application\/x-www-form-urlencoded\s*(;|$)/i;
const MULTIPART_TYPE = /^\s*multipart\//i;
const STARTS_AS_JSON = /^\s*[{[]/;
const EMPTY_BODY = /^\s*(\{\s*\}\s*)?$/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
/** An exponent, or more digits than a double is sure to keep. */
const INEXACT_NUMBER = /\d[eE]|[\d.]{17}|\d{16}/;
const utf8 = new TextDecoder('utf-8', { fatal: true });

/** PostgreSQL stores neither a NUL nor half of a surrogate pair. */
export const isStorable = (text: string): boolean => !/[\0\p{Surrogate}]/u.test(text);

export const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * A query or a form. `a[]=1`, `a[0]=1` and a repeated name all make a list. A mere repeat of one
 * value does not: WooCommerce's client sends each parameter twice over plain HTTP.
 */
export function parseForm(text: string): Form {
  const values = Object.create(null) as Form;
  for (const [key, value] of new URLSearchParams(text)) {
    const [name = ''] = key.split('[', 1);
    const earlier = values[name];
    if (earlier === value) continue;
    if (Array.isArray(earlier)) earlier.push(value);
    else if (earlier !== undefined) values[name] = [earlier, value];
    else values[name] = name === key ? value : [value];
  }
  return values;
}

/** A number that `JSON.parse` might round is kept as text, so that it is validated as written. */
function parseExactly(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!INEXACT_NUMBER.test(text)) return value;
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) =>
      token.startsWith('"') || !INEXACT_NUMBER.test(token) ? token : `"${token}"`,
    ),
  );
}

function checkCount(place: 'body' | 'query', parameters: number): void {
  if (parameters <= MOST_PARAMETERS) return;
  const problem = `The ${place} has more than ${MOST_PARAMETERS} parameters.`;
  throw new ApiException(invalidParams({ [place]: problem }));
}

function parseFormBody(text: string): Values {
  checkCount('body', text.split('&', MOST_PARAMETERS + 1).length);
  return parseForm(text);
}

function parseJson(bytes: Buffer, { bodyLimit = LARGEST_BODY_BYTES }: Route): Values {
  const exceeded = exceededJsonLimit(bytes, bodyLimit);
  if (exceeded) throw new ApiException(invalidParams({ body: exceeded }));
  let value: unknown;
  try {
    value = parseExactly(utf8.decode(bytes).trim() || '{}');
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw new ApiException(refuse('rest_invalid_json', 'The body is not valid JSON.'));
  }
  if (!isObject(value))
    throw new ApiException(refuse('rest_invalid_json', 'The body must be a JSON object.'));
  checkCount('body', Object.keys(value).length);
  return value;
}

/** A request's raw parameters. JSON is parsed on first use, which is after authentication. */
export class RequestParameters {
  readonly path: Values;
  readonly query: Values;
  readonly form: Values | undefined;
  /** Whether the request has a body that is not empty, and is in no format that gives parameters. */
  readonly hasUnreadBody: boolean = false;
  private readonly jsonBytes: Buffer | undefined;
  private json: Values | undefined;

  constructor(
    request: FastifyRequest,
    readonly route: Route,
    multipartForm?: Values,
  ) {
    const { params, query, body, headers, method } = request;
    const type = headers['content-type'] ?? '';
    this.path = params as Values;
    this.query = query as Values;
    checkCount('query', Object.keys(this.query).length);
    this.form = multipartForm;
    if (multipartForm || route.consumes || route.hasSignedBody) return;
    if (!Buffer.isBuffer(body)) {
      // Fastify leaves these two kinds of body on the wire.
      this.hasUnreadBody =
        method === 'GET'
          ? Number(headers['content-length']) > '{}'.length || 'transfer-encoding' in headers
          : MULTIPART_TYPE.test(type);
    } else if (JSON_TYPE.test(type)) {
      this.jsonBytes = body;
    } else {
      const text = body.toString();
      // curl labels whatever it posts as a form, JSON included.
      if (FORM_TYPE.test(type) && !STARTS_AS_JSON.test(text)) this.form = parseFormBody(text);
      else this.hasUnreadBody = !EMPTY_BODY.test(text);
    }
  }

  get body(): Values {
    return this.jsonBytes
      ? (this.json ??= parseJson(this.jsonBytes, this.route))
      : (this.form ?? {});
  }

  /** The body wins over the query, as in WordPress. Unlike there, the path wins over both. */
  get(name: string): unknown {
    return [this.path, this.body, this.query].find((values) => Object.hasOwn(values, name))?.[name];
  }
}

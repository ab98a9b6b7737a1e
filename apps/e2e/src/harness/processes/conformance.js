import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

const API_PATH = /^\/(wp-json|wp-admin)/i;
/** What a request may get when no route matches it. */
const NO_ROUTE = Object.fromEntries(
  Object.entries({
    400: 'BadRequest',
    404: 'NotFound',
    413: 'TooLarge',
    429: 'TooManyRequests',
  }).map(([status, name]) => [status, { $ref: `#/components/responses/${name}` }]),
);

const formats = { amount: true, decimal: /^-?\d+(\.\d+)?$/, binary: true };
const ajv = addFormats(
  new Ajv({ strict: false, validateSchema: false, code: { optimize: false }, formats }),
  ['date', 'date-time', 'email', 'uri'],
);

/** The method and path that WordPress's other spellings of a request stand for. */
function plainRequest({ method, url, headers }) {
  const [path] = url.split('?', 1);
  const query = new URLSearchParams(url.slice(path.length));
  const override = query.get('_method') ?? headers['x-http-method-override'];
  const route = /^\/(index\.php)?$/.test(path) ? query.get('rest_route') : null;
  const plain = route === null ? path.replace(/^\/index\.php/, '') : `/wp-json${route}`;
  return {
    method: ((method === 'POST' && override) || method).toLowerCase(),
    path: plain.replace(/\/$/, ''),
    isTrimmed: query.has('_fields') || query.has('_fields[]'),
  };
}

/**
 * Checks answers against a store's OpenAPI document. It lives outside the spec files' sandboxes, so
 * each schema is compiled once in a run, when it is first needed.
 */
export class Conformance {
  #document;
  #routes;
  #isOpen;
  #validators = new Map();

  /** A plugin's filter may add fields to any answer. */
  static async of({ urls, variables }) {
    const response = await fetch(`${urls[0]}/openapi.json`);
    return new Conformance(await response.json(), Boolean(variables.WALLET_PLUGINS));
  }

  constructor(document, isOpen) {
    this.#document = document;
    this.#isOpen = isOpen;
    this.#routes = Object.keys(document.paths)
      .sort((a, b) => a.split('{').length - b.split('{').length)
      .map((path) => ({
        path,
        pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`, 'i'),
      }));
  }

  /** What is wrong with the answer, or undefined. */
  flawIn(request, answer) {
    const { method, path, isTrimmed } = plainRequest(request);
    const verb = method === 'head' ? 'get' : method;
    const { paths } = this.#document;
    const route = this.#routes.find((each) => each.pattern.test(path) && paths[each.path][verb]);
    const isPreflight = method === 'options' && answer.status === 204;
    if (!route && (isPreflight || !API_PATH.test(path))) return undefined;

    const responses = route ? paths[route.path][verb].responses : NO_ROUTE;
    const response = this.#resolve(responses[answer.status] ?? responses.default);
    const flaw = response
      ? this.#flawAgainst(response, answer, { isTrimmed, hasBody: method !== 'head' })
      : `the status is not declared (${answer.body.code})`;
    return flaw && `${method.toUpperCase()} ${route?.path ?? path} ${answer.status}: ${flaw}`;
  }

  #flawAgainst({ headers: declared = {}, content }, { headers, body }, { isTrimmed, hasBody }) {
    for (const [name, { required }] of Object.entries(declared))
      if (required && !(name.toLowerCase() in headers)) return `${name} is missing`;
    if (!content) return body === '' ? undefined : 'no body is declared';
    const [type] = (headers['content-type'] ?? '').split(';');
    if (!content[type]) return `the media type "${type}" is not declared`;
    if (!hasBody || type !== 'application/json') return undefined;

    const validate = this.#validator(content[type].schema, isTrimmed);
    if (validate(body)) return undefined;
    return validate.errors
      .map((error) => `body${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`)
      .join('; ');
  }

  #validator(schema, isTrimmed) {
    const key = JSON.stringify([schema, isTrimmed]);
    if (!this.#validators.has(key))
      this.#validators.set(key, ajv.compile(this.#exact(schema, isTrimmed)));
    return this.#validators.get(key);
  }

  /** The document leaves objects open, so that fields can be added. Here none may be undeclared. */
  #exact(schema, isTrimmed) {
    const text = JSON.stringify(schema, (_, part) => {
      const node = this.#resolve(part);
      if (node?.type !== 'object' || !node.properties) return node;
      return { additionalProperties: this.#isOpen, ...node, ...(isTrimmed && { required: [] }) };
    });
    return JSON.parse(text);
  }

  #resolve(node) {
    if (!node?.$ref) return node;
    const [, , section, name] = node.$ref.split('/');
    return this.#document.components[section][name];
  }
}

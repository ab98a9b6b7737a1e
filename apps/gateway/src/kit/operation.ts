import {
  ApiHeader,
  ApiOperation,
  type ApiOperationOptions,
  ApiParam,
  ApiQuery,
} from '@nestjs/swagger';
import { fieldsOf, type FieldSpec } from './fields';
import { LONGEST_IDEMPOTENCY_KEY } from './idempotency';
import type { Values } from './parameters';
import { responsesOf } from './responses';
import type { Access, RouteSpec } from './route';

const WHO: Record<Access, string> = {
  anyone: 'Open to anyone.',
  'signed-in': 'For any signed-in user.',
  operator: 'For staff, or the holder of WALLET_METRICS_TOKEN.',
  staff: 'For administrators and shop managers.',
  administrator: 'For administrators.',
};

const needsOf = ({ permissions }: RouteSpec): string[] =>
  permissions.length > 0 ? [`An API key needs ${permissions.join(' and ')}.`] : [];

const TAGS = { C: 'Customers', P: 'Customers and staff', A: 'Staff and partners', root: 'Server' };

const SESSION = { cookie: [], nonce: [] };
const SECURITY: Record<RouteSpec['namespace'], Record<string, string[]>[]> = {
  C: [SESSION, { applicationPassword: [] }],
  P: [SESSION, { applicationPassword: [] }, { apiKey: [] }],
  A: [SESSION, { apiKey: [] }],
  root: [SESSION, { apiKey: [] }, { metricsToken: [] }],
};

const IDEMPOTENCY_KEY = {
  name: 'Idempotency-Key',
  description: 'A call that moves money or creates a record takes effect once for each key.',
  schema: { type: 'string', minLength: 1, maxLength: LONGEST_IDEMPOTENCY_KEY },
};

/** A field as JSON Schema. */
export function schemaOf(field: FieldSpec, route: RouteSpec): Values {
  const defaults = (route.input ? new route.input() : {}) as Values;
  const choices = field.schema.enum as readonly string[] | undefined;
  return {
    ...field.schema,
    ...(field.nullable && { type: [field.schema.type, 'null'].flat() }),
    ...(field.nullable && choices && { enum: [...choices, null] }),
    ...(field.secret && { format: 'password' }),
    description: field.about,
    default: defaults[field.name],
  };
}

function requestBody(fields: readonly FieldSpec[], route: RouteSpec): object | undefined {
  if (route.fileBody)
    return { required: true, content: { [route.fileBody]: { schema: { type: 'string' } } } };
  if (fields.length === 0) return undefined;
  const whole = fields.find((field) => field.wholeBody);
  if (whole) return { content: { 'application/json': { schema: schemaOf(whole, route) } } };
  const required = fields.filter((field) => !field.optional).map((field) => field.name);
  const properties = Object.fromEntries(
    fields.map((field) => [field.name, schemaOf(field, route)]),
  );
  const form = { schema: { type: 'object', properties, required } };
  if (fields.some((field) => field.files))
    return { required: true, content: { 'multipart/form-data': form } };
  return {
    required: required.length > 0,
    content: { 'application/json': form, 'application/x-www-form-urlencoded': form },
  };
}

/** Describes a route to @nestjs/swagger, whose types predate OpenAPI 3.1's JSON Schema. */
export function documentation(route: RouteSpec): MethodDecorator[] {
  const { method, access } = route;
  const fields = fieldsOf(route.input);
  const inPath = (field: FieldSpec): boolean => route.variables.includes(field.name);
  const inUrl = (field: FieldSpec): boolean =>
    method === 'GET' || method === 'DELETE' || route.fileBody !== undefined || inPath(field);
  const parameters = fields.filter(inUrl).map((field) =>
    (inPath(field) ? ApiParam : ApiQuery)({
      name: field.name,
      required: !field.optional,
      description: field.about,
      schema: schemaOf(field, route),
    }),
  );
  const takesKey = method !== 'GET' && access !== 'anyone';
  const operation = {
    operationId: route.name,
    summary: route.summary,
    description: [WHO[access], ...needsOf(route)].join(' '),
    tags: [TAGS[route.namespace]],
    security: access === 'anyone' ? [] : SECURITY[route.namespace],
    requestBody: requestBody(
      fields.filter((field) => !inUrl(field)),
      route,
    ),
    responses: responsesOf(route),
    'x-permissions': route.permissions,
    'x-unknown-parameters': route.unknownParameters,
  };
  return [
    ApiOperation(operation as ApiOperationOptions),
    ...parameters,
    ...(takesKey ? [ApiHeader(IDEMPOTENCY_KEY)] : []),
  ];
}

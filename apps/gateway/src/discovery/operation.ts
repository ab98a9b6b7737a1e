import { LONGEST_IDEMPOTENCY_KEY } from '../common/idempotency.interceptor';
import { CUSTOMER_API, type Namespace, SHARED_API, STAFF_API } from '../common/namespaces';
import type { Route } from '../common/route';
import type { Role } from '../common/route.decorators';
import type { DtoField } from '../input/dto-fields';
import { responsesOf } from './responses';

const WHO: Record<Role, string> = {
  anyone: 'Open to anyone.',
  'signed-in': 'For any signed-in user.',
  operator: 'For staff, or the holder of WALLET_METRICS_TOKEN.',
  staff: 'For administrators and shop managers.',
  administrator: 'For administrators.',
};

/** Each namespace's tag, and the security schemes that it takes beside a login. */
const AUDIENCES: Record<Namespace, { tag: string; schemes: string[] }> = {
  [CUSTOMER_API]: { tag: 'Customers', schemes: ['applicationPassword'] },
  [SHARED_API]: { tag: 'Customers and staff', schemes: ['applicationPassword', 'apiKey'] },
  [STAFF_API]: { tag: 'Staff and partners', schemes: ['apiKey'] },
  root: { tag: 'Server', schemes: ['apiKey', 'metricsToken'] },
};

const IDEMPOTENCY_KEY = {
  name: 'Idempotency-Key',
  in: 'header',
  description: 'A call that moves money or creates a record takes effect once for each key.',
  schema: { type: 'string', minLength: 1, maxLength: LONGEST_IDEMPOTENCY_KEY },
};

function requestBody(fields: readonly DtoField[], { consumes }: Route): object | undefined {
  if (consumes) return { required: true, content: { [consumes]: { schema: { type: 'string' } } } };
  if (fields.length === 0) return undefined;
  const whole = fields.find((field) => field.wholeBody);
  if (whole) return { content: { 'application/json': { schema: whole.schema } } };
  const required = fields.filter((field) => !field.optional).map((field) => field.name);
  const properties = Object.fromEntries(fields.map((field) => [field.name, field.schema]));
  const form = { schema: { type: 'object', properties, required } };
  if (fields.some((field) => field.files))
    return { required: true, content: { 'multipart/form-data': form } };
  return {
    required: required.length > 0,
    content: { 'application/json': form, 'application/x-www-form-urlencoded': form },
  };
}

/** A route as an operation of OpenAPI 3.1, whose JSON Schema @nestjs/swagger cannot derive. */
export function operationOf(route: Route): object {
  const { method, role, permissions } = route;
  const fieldsIn = (source: string): DtoField[] => {
    const [, dto] = route.dtos.find(([each]) => each === source) ?? [];
    return route.fields.filter((field) => field.dto === dto);
  };
  const parametersIn = (source: string, place: string): object[] =>
    fieldsIn(source).map(({ name, optional, schema }) => {
      return { name, in: place, required: !optional, description: schema.description, schema };
    });
  const { tag, schemes } = AUDIENCES[route.namespace];
  const security = [{ cookie: [], nonce: [] }, ...schemes.map((scheme) => ({ [scheme]: [] }))];
  const needs = permissions.length > 0 ? ` An API key needs ${permissions.join(' and ')}.` : '';
  return {
    operationId: route.operationId,
    summary: route.summary,
    description: WHO[role] + needs,
    tags: [tag],
    security: role === 'anyone' ? [] : security,
    parameters: [
      ...parametersIn('params', 'path'),
      ...parametersIn('query', 'query'),
      ...(method !== 'GET' && role !== 'anyone' ? [IDEMPOTENCY_KEY] : []),
    ],
    requestBody: requestBody(fieldsIn('body'), route),
    responses: responsesOf(route),
    'x-permissions': permissions,
    'x-unknown-parameters': route.unknownParameters,
  };
}

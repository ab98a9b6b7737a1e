import { invalidParams, notFound, refuse } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { getMetadataStorage, validateSync } from 'class-validator';
import { fieldsOf, type FieldSpec, Unreadable } from './fields';
import type { Parameters } from './parameters';
import { noRoute, Rejection } from './refusals';
import type { RouteSpec } from './route';
import { unknownParameters } from './unknown-parameters';

const DEEPEST_NESTING = 8;
/** PostgreSQL stores neither a NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const VALIDATION = {
  skipMissingProperties: true,
  stopAtFirstError: true,
  forbidUnknownValues: false,
};

// For each request, class-validator would search all classes for the rules that its input inherits.
const storage = getMetadataStorage();
const findRules = storage.getTargetValidationMetadatas.bind(storage);
const rulesByClass = new Map<unknown, ReturnType<typeof findRules>>();
storage.getTargetValidationMetadatas = (input, ...options) => {
  if (options.some(Boolean)) return findRules(input, ...options);
  const rules = rulesByClass.get(input) ?? findRules(input, ...options);
  rulesByClass.set(input, rules);
  return rules;
};

export const isStorable = (text: string): boolean => !UNSTORABLE.test(text);

/** What is wrong with a value whatever its field. */
function flawIn(value: unknown, depth = 0): string | undefined {
  if (typeof value === 'string')
    return isStorable(value) ? undefined : 'holds a character that is not allowed';
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth === DEEPEST_NESTING) return 'is nested too deeply';
  for (const [key, part] of Object.entries(value)) {
    const flaw =
      key === '__proto__'
        ? 'holds a name that is not allowed'
        : (flawIn(key) ?? flawIn(part, depth + 1));
    if (flaw) return flaw;
  }
  return undefined;
}

/** What null or empty text stands for. Undefined means that the parameter counts as left out. */
function readBlank(field: FieldSpec, blank: null | '', { method }: RouteSpec): unknown {
  if (field.nullable) return null;
  // A failed calculation arrives as null, and must not be taken for the whole sum.
  const absentMeansAll = field.neverBlank ?? (field.isAmount && field.optional && method !== 'GET');
  if (absentMeansAll) return new Unreadable('must have a value, or be left out');
  // A blank filter is no filter. In a write, empty text is for the field's own rules to judge.
  return blank === null || method === 'GET' ? undefined : blank;
}

function readField(
  field: FieldSpec,
  parameters: Parameters,
  route: RouteSpec,
  currency: Currency,
): unknown {
  const sent = field.wholeBody ? parameters.body : parameters.get(field.name);
  const given = sent === null || sent === '' ? readBlank(field, sent, route) : sent;
  if (given === undefined || given === null || given instanceof Unreadable) return given;
  const flaw = flawIn(given);
  return flaw ? new Unreadable(flaw) : (field.read?.(given, currency) ?? given);
}

/** A body that is passed over would turn "refund 5" into "refund", which means all of it. */
function checkBodyWasRead(route: RouteSpec, { hasUnreadBody }: Parameters): void {
  if (!hasUnreadBody || route.unknownParameters === 'unchecked') return;
  const takesParameters = fieldsOf(route.input).length > route.variables.length;
  if (route.unknownParameters === 'tolerated' && !takesParameters) return;
  const body =
    route.method === 'GET'
      ? 'The body of a GET is not read. Send the parameters in the query.'
      : 'The body is not read under this Content-Type. Send JSON as application/json, or a form as application/x-www-form-urlencoded.';
  throw new Rejection(invalidParams({ body }));
}

function namesIn({ query, body }: Parameters, fields: readonly FieldSpec[]): string[] {
  // A body that is taken whole is checked by its service.
  const isTakenWhole = fields.some(({ wholeBody }) => wholeBody);
  return [...Object.keys(isTakenWhole ? {} : body), ...Object.keys(query)];
}

/** An id in the path that no record could have is a wrong address, not a wrong parameter. */
function checkPath(
  problems: Record<string, string>,
  fields: readonly FieldSpec[],
  { path }: Parameters,
): void {
  const wrong = fields.find(({ name, secret }) => !secret && name in path && name in problems);
  if (!wrong) return;
  throw /^\d+$/.test(String(path[wrong.name])) ? new Rejection(notFound('record')) : noRoute();
}

/** Builds a route's input from the parameters that it declares, or refuses the request. */
export function readInput(route: RouteSpec, parameters: Parameters, currency: Currency): object {
  // A broken body is refused even by a route that would not have looked at it.
  void parameters.body;
  const fields = fieldsOf(route.input);
  const input = (route.input ? new route.input() : {}) as Record<string, unknown>;
  const missing: string[] = [];
  const problems: Record<string, string> = {};

  for (const field of fields) {
    const value = readField(field, parameters, route, currency);
    if (value === undefined) {
      if (!field.optional) missing.push(field.name);
      continue;
    }
    if (value instanceof Unreadable) problems[field.name] = `${field.name} ${value.reason}`;
    else input[field.name] = value;
  }
  for (const { property, constraints = {} } of validateSync(input, VALIDATION))
    problems[property] ??= Object.values(constraints).join('; ');

  checkPath(problems, fields, parameters);
  checkBodyWasRead(route, parameters);
  // These come before what is missing, because a misspelt name is why it is missing.
  const unknown = unknownParameters(route, namesIn(parameters, fields));
  if (Object.keys(unknown).length > 0)
    throw new Rejection(invalidParams({ ...unknown, ...problems }));
  if (missing.length > 0) throw missingParams(missing);
  if (Object.keys(problems).length > 0) throw new Rejection(invalidParams(problems));
  return input;
}

export const missingParams = (names: readonly string[]): Rejection =>
  new Rejection(
    refuse('rest_missing_callback_param', `Missing parameter(s): ${names.join(', ')}`),
    {
      params: names,
    },
  );

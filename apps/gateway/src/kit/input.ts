import { invalidParams, notFound, refuse } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { getMetadataStorage, validateSync } from 'class-validator';
import { fieldsOf, type FieldSpec, Unreadable } from './fields';
import type { Parameters } from './parameters';
import { noRoute, Rejection } from './refusals';
import type { RouteSpec } from './route';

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

function givenFor(field: FieldSpec, parameters: Parameters, { method }: RouteSpec): unknown {
  const value = field.wholeBody ? parameters.body : parameters.get(field.name);
  if (field.nullable && (value === null || value === '')) return null;
  // A blank filter is no filter. In a write, a blank amount or id must not mean "the default".
  return value === null || (value === '' && method === 'GET') ? undefined : value;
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

/** Builds a route's input from the parameters that it declares. Others are ignored. */
export function readInput(route: RouteSpec, parameters: Parameters, currency: Currency): object {
  // A broken body is refused even by a route that would not have looked at it.
  void parameters.body;
  if (!route.input) return {};
  const fields = fieldsOf(route.input);
  const input = new route.input() as Record<string, unknown>;
  const missing: string[] = [];
  const problems: Record<string, string> = {};

  for (const field of fields) {
    const given = givenFor(field, parameters, route);
    if (given === undefined) {
      if (!field.optional) missing.push(field.name);
      continue;
    }
    const flaw = flawIn(given);
    const value = flaw
      ? new Unreadable(flaw)
      : given === null
        ? null
        : (field.read?.(given, currency) ?? given);
    if (value instanceof Unreadable) problems[field.name] = `${field.name} ${value.reason}`;
    else input[field.name] = value;
  }
  for (const { property, constraints = {} } of validateSync(input, VALIDATION))
    problems[property] ??= Object.values(constraints).join('; ');

  checkPath(problems, fields, parameters);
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

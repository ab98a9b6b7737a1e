import { Injectable, type PipeTransform } from '@nestjs/common';
import { invalidParams, notFound } from '@wallet/contracts';
import { Currency } from '@wallet/money';
import { validateSync } from 'class-validator';
import { ApiException, missingParams, noRoute } from '../common/api.exception';
import { type DtoField, InvalidValue } from './dto-fields';
import { isStorable, RequestParameters } from './request-parameters';
import { unknownParameters } from './unknown-parameters';

const DEEPEST_NESTING = 8;
const VALIDATION = {
  skipMissingProperties: true,
  stopAtFirstError: true,
  forbidUnknownValues: false,
};

/** An instance of each of a route's DTOs. */
export type Dtos = Partial<Record<'params' | 'query' | 'body', Record<string, unknown>>>;

/** What is wrong with a value whatever its field. */
function problemWith(value: unknown, depth = 0): string | undefined {
  if (typeof value === 'string')
    return isStorable(value) ? undefined : 'holds a character that is not allowed';
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth === DEEPEST_NESTING) return 'is nested too deeply';
  for (const [key, part] of Object.entries(value)) {
    if (key === '__proto__') return 'holds a name that is not allowed';
    const problem = problemWith(key) ?? problemWith(part, depth + 1);
    if (problem) return problem;
  }
  return undefined;
}

/** What null or empty text stands for. Undefined means that the parameter counts as left out. */
function readBlank(field: DtoField, blank: null | '', method: string): unknown {
  if (field.nullable) return null;
  // A failed calculation arrives as null, and must not be taken for the whole sum.
  const absentMeansAll = field.neverBlank ?? (field.isAmount && field.optional && method !== 'GET');
  if (absentMeansAll) return new InvalidValue('must have a value, or be left out');
  // A blank filter is no filter. In a write, empty text is for the field's own rules to judge.
  return blank === null || method === 'GET' ? undefined : blank;
}

/** An id in the path that no record could have is a wrong address, not a wrong parameter. */
function checkPath({ route, path }: RequestParameters, problems: Record<string, string>): void {
  const wrong = route.fields.find(
    ({ name, secret }) => !secret && name in path && name in problems,
  );
  if (!wrong) return;
  throw /^\d+$/.test(String(path[wrong.name])) ? new ApiException(notFound('record')) : noRoute();
}

/** Ignoring a body would turn "refund 5" into "refund", which means all of it. */
function checkBodyWasRead({ route, hasUnreadBody }: RequestParameters): void {
  if (!hasUnreadBody || route.unknownParameters === 'unchecked') return;
  const takesParameters = route.fields.length > route.variables.length;
  if (route.unknownParameters === 'tolerated' && !takesParameters) return;
  const body =
    route.method === 'GET'
      ? 'The body of a GET is not read. Send the parameters in the query.'
      : 'The body is not read under this Content-Type. Send JSON as application/json, or a form as application/x-www-form-urlencoded.';
  throw new ApiException(invalidParams({ body }));
}

/**
 * Builds and validates a route's DTOs as WordPress would: a parameter may come in the query, in JSON
 * or in a form, numbers and lists may be text, and one error lists everything that is wrong.
 */
@Injectable()
export class WordPressInputPipe implements PipeTransform<RequestParameters, Dtos> {
  constructor(private readonly currency: Currency) {}

  transform(parameters: RequestParameters): Dtos {
    // Reading the body refuses a broken one, even on a route that takes no input.
    const { route, body, query } = parameters;
    const dtos: Dtos = {};
    const missing: string[] = [];
    const problems: Record<string, string> = {};

    for (const [source, Dto] of route.dtos) {
      const dto = (dtos[source] = new Dto() as Record<string, unknown>);
      for (const field of route.fields.filter((each) => each.dto === Dto)) {
        const value = this.read(field, parameters);
        if (value instanceof InvalidValue) problems[field.name] = `${field.name} ${value.reason}`;
        else if (value !== undefined) dto[field.name] = value;
        else if (!field.optional) missing.push(field.name);
      }
    }
    for (const dto of Object.values(dtos))
      for (const { property, constraints = {} } of validateSync(dto, VALIDATION))
        problems[property] ??= Object.values(constraints).join('; ');

    checkPath(parameters, problems);
    checkBodyWasRead(parameters);
    const namedInBody = route.fields.some(({ wholeBody }) => wholeBody) ? [] : Object.keys(body);
    // Unknown names are reported before missing ones, since a misspelling causes both.
    const unknown = unknownParameters(route, [...namedInBody, ...Object.keys(query)]);
    if (Object.keys(unknown).length > 0)
      throw new ApiException(invalidParams({ ...unknown, ...problems }));
    if (missing.length > 0) throw missingParams(missing);
    if (Object.keys(problems).length > 0) throw new ApiException(invalidParams(problems));
    return dtos;
  }

  private read(field: DtoField, parameters: RequestParameters): unknown {
    const sent = field.wholeBody ? parameters.body : parameters.get(field.name);
    const isBlank = sent === null || sent === '';
    const given = isBlank ? readBlank(field, sent, parameters.route.method) : sent;
    if (given === undefined || given === null || given instanceof InvalidValue) return given;
    const problem = problemWith(given);
    if (problem) return new InvalidValue(problem);

    const convert = (value: unknown): unknown => field.convert?.(value, this.currency) ?? value;
    if (field.schema.type !== 'array' || field.files) return convert(given);
    const items =
      typeof given === 'string' ? given.split(',').flatMap((part) => part.trim() || []) : given;
    return Array.isArray(items) ? items.map(convert) : items;
  }
}

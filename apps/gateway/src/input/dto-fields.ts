import type { Type } from '@nestjs/common';
import { DECORATORS } from '@nestjs/swagger';
import type { Currency } from '@wallet/money';
import { getMetadataStorage, IS_OPTIONAL } from 'class-validator';

type Schema = Record<string, unknown>;

/** What `convert` gives for a value that it cannot convert. */
export class InvalidValue {
  constructor(readonly reason: string) {}
}

/** What a DTO's property says beyond its class-validator rules. `validators.ts` explains each. */
export interface FieldTraits {
  /** Converts a wire spelling, such as "42" or "true", before the rules look at it. */
  readonly convert?: (value: unknown, currency: Currency) => unknown;
  /** JSON Schema that does not follow from the rules. */
  readonly schema?: Schema;
  readonly isAmount?: boolean;
  readonly secret?: boolean;
  readonly nullable?: boolean;
  readonly neverBlank?: boolean;
  readonly keepsShopId?: boolean;
  readonly wholeBody?: boolean;
  /** How many files, and the bytes of each. */
  readonly files?: { readonly count: number; readonly bytes: number };
}

export interface DtoField extends FieldTraits {
  readonly name: string;
  readonly dto: Type<object>;
  readonly optional: boolean;
  /** Complete, as OpenAPI and the indexes show it. */
  readonly schema: Schema;
}

const TRAITS = Symbol('traits');

export const Traits =
  (traits: FieldTraits): PropertyDecorator =>
  (prototype, name) => {
    const others = Reflect.getOwnMetadata(TRAITS, prototype, name) as FieldTraits | undefined;
    Reflect.defineMetadata(TRAITS, { ...others, ...traits }, prototype, name);
  };

/** The JSON Schema of class-validator's rules, by their names. */
const SCHEMA_OF_RULE: Record<string, (argument: unknown) => Schema> = {
  isString: () => ({ type: 'string' }),
  minLength: (minLength) => ({ minLength }),
  maxLength: (maxLength) => ({ maxLength }),
  matches: (pattern) => ({ pattern: (pattern as RegExp).source }),
  isEmail: () => ({ type: 'string', format: 'email' }),
  isIn: (choices) => ({ type: 'string', enum: choices }),
  isInt: () => ({ type: 'integer' }),
  min: (minimum) => ({ minimum }),
  max: (maximum) => ({ maximum }),
  isBoolean: () => ({ type: 'boolean' }),
  isObject: () => ({ type: 'object' }),
  isArray: () => ({ type: 'array' }),
  arrayMaxSize: (maxItems) => ({ maxItems }),
};

const rulesOf = (dto: Type) =>
  getMetadataStorage().getTargetValidationMetadatas(dto, '', false, false);

function fieldOf(dto: Type<object>, name: string): DtoField {
  const instance = new dto() as Record<string, unknown>;
  const rules = rulesOf(dto).filter(({ propertyName }) => propertyName === name);
  const traits = Reflect.getMetadata(TRAITS, instance, name) as FieldTraits | undefined;
  const { description } = (Reflect.getMetadata(DECORATORS.API_MODEL_PROPERTIES, instance, name) ??
    {}) as Schema;

  const schema: Schema = { ...traits?.schema, description, default: instance[name] };
  for (const { name: rule = '', each, constraints } of rules)
    Object.assign(each ? (schema.items ??= {}) : schema, SCHEMA_OF_RULE[rule]?.(constraints?.[0]));
  if (traits?.secret) schema.format = 'password';
  if (traits?.nullable) schema.type = [schema.type, 'null'].flat();
  if (traits?.nullable && Array.isArray(schema.enum)) schema.enum = schema.enum.concat(null);
  const optional = rules.some((rule) => rule.name === IS_OPTIONAL);
  return { ...traits, name, dto, optional, schema };
}

/** Inherited fields come first. */
function namesOf(dto: Type): string[] {
  const base = Object.getPrototypeOf(dto) as Type;
  const names = rulesOf(dto).map(({ propertyName }) => propertyName);
  return [...new Set([...(base.prototype ? namesOf(base) : []), ...names])];
}

/** The properties of a DTO that have a class-validator rule. */
export const fieldsOf = (dto: Type<object>): DtoField[] =>
  namesOf(dto).map((name) => fieldOf(dto, name));

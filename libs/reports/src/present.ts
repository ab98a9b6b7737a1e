import { OptionalKind, type TNull, type TOptional, type TSchema } from '@sinclair/typebox';
import type { Currency, Minor } from '@wallet/money';
import { SOURCE_NAME, type Wire } from './shapes';

export type CamelCase<Name> = Name extends `${infer Head}_${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;

export const camelCase = (name: string): string =>
  name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

type SourceName<Name, Field> = Field extends { [SOURCE_NAME]: infer Given extends string }
  ? Given
  : CamelCase<Exclude<Name, 'currency'>>;

type IsOptional<Field> = Field extends TOptional<TSchema> ? true : false;

/** The optional fields of an object, or its required ones. */
type SourceFields<Fields, Optional extends boolean> = {
  readonly [
    Name in keyof Fields as IsOptional<Fields[Name]> extends Optional
      ? SourceName<Name, Fields[Name]>
      : never
  ]: Source<Fields[Name]>;
};

/** The record that `present` needs for a schema, so that a missing field does not compile. */
export type Source<Schema> = Schema extends { anyOf: [infer Value, TNull] }
  ? Source<Value> | null | undefined
  : Schema extends { format: 'amount' }
    ? Minor | bigint
    : Schema extends { type: 'array'; items: infer Item }
      ? readonly Source<Item>[]
      : Schema extends { type: 'object'; properties: infer Fields }
        ? SourceFields<Fields, false> & Partial<SourceFields<Fields, true>>
        : Schema extends TSchema
          ? Wire<Schema>
          : never;

/** What `fill` reads of a schema. */
interface Part {
  readonly [SOURCE_NAME]?: string;
  readonly [OptionalKind]?: string;
  readonly format?: string;
  readonly anyOf?: readonly [Part, { readonly type?: string }];
  readonly items?: Part;
  readonly properties?: Readonly<Record<string, Part>>;
}

function fill(schema: Part, value: unknown, currency: Currency): unknown {
  const { anyOf, format, items, properties } = schema;
  if (value === undefined && schema[OptionalKind]) return undefined;
  if (anyOf?.[1].type === 'null')
    return value === null || value === undefined ? null : fill(anyOf[0], value, currency);
  if (format === 'amount') return currency.toNumber(value as Minor);
  if (items) return (value as unknown[]).map((item) => fill(items, item, currency));
  if (!properties) return value;
  const record: Record<string, unknown> = { ...(value as object), currency: currency.code };
  return Object.fromEntries(
    Object.entries(properties).map(([name, part]) => [
      name,
      fill(part, record[part[SOURCE_NAME] ?? camelCase(name)], currency),
    ]),
  );
}

/**
 * A service's record as a schema shows it, with no field but the schema's. `user_id` comes from
 * `userId`, minor units become a number, and `currency` is the currency's code.
 */
export const present = <Schema extends TSchema>(
  schema: Schema,
  record: NoInfer<Source<Schema>>,
  currency: Currency,
): Wire<Schema> => fill(schema, record, currency);

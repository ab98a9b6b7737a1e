import {
  type Static,
  type TNull,
  type TNumber,
  type TSchema,
  type TUnion,
  type TUnsafe,
  Type,
} from '@sinclair/typebox';

/** The value that a shape describes. */
export type Wire<Schema extends TSchema> = Static<Schema>;

export const SOURCE_NAME = Symbol('source name');

/** The parts that answers are described with, beside TypeBox's own. */
export const Shape = {
  /** Money in the C and A namespaces. */
  amount: Type.Number({ format: 'amount', examples: [12.5] }) as TNumber & { format: 'amount' },
  /** Money in the P namespace. */
  decimal: Type.String({ format: 'decimal', examples: ['12.50'] }),
  currency: Type.String({ description: 'ISO 4217', examples: ['USD'] }),
  time: Type.String({ format: 'date-time' }),
  choice: <const Choice extends string>(choices: readonly Choice[]): TUnsafe<Choice> =>
    Type.Unsafe<Choice>({ type: 'string', enum: choices }),
  nullable: <Schema extends TSchema>(schema: Schema): TUnion<[Schema, TNull]> =>
    Type.Union<[Schema, TNull]>([schema, Type.Null()], {
      format: schema.format as string | undefined,
    }),
  /** A field that `present` reads from a property of another name. */
  from: <const Name extends string, Schema extends TSchema>(
    name: Name,
    schema: Schema,
  ): Schema & { [SOURCE_NAME]: Name } => ({ ...schema, [SOURCE_NAME]: name }),
};

import { type Currency, minor } from '@wallet/money';
import {
  ArrayMaxSize,
  IsArray,
  IsBoolean,
  IsEmail,
  IsIn,
  IsInt,
  IsObject,
  isObject,
  IsString,
  Matches,
  Max,
  MaxLength,
  Min,
  MinLength,
  type ValidationOptions,
} from 'class-validator';
import { isMoment } from '@wallet/reports';

const LARGEST_USER_ID = 2 ** 31 - 1;

interface FieldOptions {
  /** Shown in OpenAPI and in the indexes. */
  readonly about?: string;
  /** A property's initial value is its default. */
  readonly optional?: boolean;
  /** Null, or an empty value, reaches the route as null. Otherwise null counts as missing. */
  readonly nullable?: boolean;
  /** Leaving it out means "all", so null and empty text are refused instead of counting as that. */
  readonly neverBlank?: boolean;
  /** A code or password: no part of what an Idempotency-Key remembers. */
  readonly secret?: boolean;
}

/** What `read` gives for a value that it cannot convert. */
export class Unreadable {
  constructor(readonly reason: string) {}
}

export interface FileLimits {
  readonly count: number;
  /** Of each file. */
  readonly bytes: number;
}

interface Kind {
  readonly schema: Readonly<Record<string, unknown>>;
  /** Converts a wire spelling, such as "42" or "true", before the rules look at it. */
  readonly read?: (value: unknown, currency: Currency) => unknown;
  readonly rules?: (options: ValidationOptions) => PropertyDecorator[];
  readonly isAmount?: boolean;
  readonly wholeBody?: boolean;
  readonly files?: FileLimits;
}

export type FieldSpec = Kind & FieldOptions & { readonly name: string };
export type InputClass<Input extends object = object> = new () => Input;
type FieldDecorator = PropertyDecorator & { readonly kind: Kind };

const FIELDS = Symbol('fields');

/** Inherited fields come first. */
export const fieldsOf = (input: { readonly prototype: object } | undefined): readonly FieldSpec[] =>
  (input && (Reflect.getMetadata(FIELDS, input.prototype) as FieldSpec[] | undefined)) ?? [];

export const filesFieldOf = (input: InputClass | undefined): FieldSpec | undefined =>
  fieldsOf(input).find(({ files }) => files);

function field(kind: Kind, options: FieldOptions = {}): FieldDecorator {
  const decorate: PropertyDecorator = (prototype, key) => {
    const name = String(key);
    const others = fieldsOf({ prototype }).filter((other) => other.name !== name);
    Reflect.defineMetadata(FIELDS, [...others, { ...options, ...kind, name }], prototype);
    for (const rule of kind.rules?.({}) ?? []) rule(prototype, key);
  };
  return Object.assign(decorate, { kind });
}

/** Converts text, and leaves anything else for the rules to refuse. */
const fromText =
  (convert: (text: string) => unknown) =>
  (value: unknown): unknown =>
    typeof value === 'string' ? convert(value) : value;

/** Trimmed, unless it is a secret. */
function text(
  options: FieldOptions & { min?: number; max?: number; pattern?: RegExp } = {},
): FieldDecorator {
  const { min = options.optional ? 0 : 1, max = 255, pattern, secret } = options;
  return field(
    {
      schema: { type: 'string', minLength: min, maxLength: max, pattern: pattern?.source },
      read: fromText((value) => (secret ? value : value.trim())),
      rules: (each) => [
        IsString(each),
        MinLength(min, each),
        MaxLength(max, each),
        ...(pattern ? [Matches(pattern, each)] : []),
      ],
    },
    options,
  );
}

function integer(options: FieldOptions & { min?: number; max?: number } = {}): FieldDecorator {
  const { min = 1, max = Number.MAX_SAFE_INTEGER } = options;
  return field(
    {
      schema: { type: 'integer', minimum: min, maximum: max },
      read: fromText((value) => (/^-?\d{1,30}$/.test(value) ? Number(value) : value)),
      rules: (each) => [IsInt(each), Min(min, each), Max(max, each)],
    },
    options,
  );
}

const FLAGS = new Map<unknown, boolean>([
  ['true', true],
  ['1', true],
  [1, true],
  ['false', false],
  ['0', false],
  [0, false],
]);

/** Each of these converts, validates and documents one property of a route's input. */
export const Field = {
  text,
  integer,

  /** Of a user, or of any other record with a 32-bit id. */
  id: (options?: FieldOptions) => integer({ ...options, max: LARGEST_USER_ID }),

  /** A password, code or token, taken exactly as sent. */
  secret: (options?: FieldOptions & { min?: number; max?: number }) =>
    text({ max: 1024, ...options, secret: true }),

  /** Trimmed, in lower case. */
  email: (options?: FieldOptions) =>
    field(
      {
        schema: { type: 'string', format: 'email' },
        read: fromText((value) => value.trim().toLowerCase()),
        rules: (each) => [IsEmail({ blacklisted_chars: '\\x00-\\x20"' }, each)],
      },
      options,
    ),

  /** Arrives as `Minor`. */
  amount: (options: FieldOptions & { allowZero?: boolean } = {}) =>
    field(
      {
        schema: { type: ['number', 'string'], pattern: '^\\d+(\\.\\d+)?$', examples: ['12.50'] },
        isAmount: true,
        read: (value, currency) => {
          const parsed = currency.parse(value, options);
          return parsed.ok ? minor(parsed.amount) : new Unreadable(parsed.reason);
        },
      },
      options,
    ),

  /** For a route that words its own refusals. Arrives as signed `Minor`, or as `{ problem }`. */
  signedAmount: () =>
    field({
      schema: { type: ['number', 'string'], examples: ['12.50'] },
      read: (value, currency) => {
        const written = typeof value === 'number' ? String(value) : value;
        const size = typeof written === 'string' ? written.replace(/^-/, '') : written;
        const parsed = currency.parse(size, { allowZero: true });
        if (!parsed.ok) return { problem: parsed.reason };
        return minor(size === written ? parsed.amount : -parsed.amount);
      },
    }),

  flag: (options?: FieldOptions) =>
    field(
      {
        schema: { type: 'boolean' },
        read: (value) => FLAGS.get(value) ?? value,
        rules: (each) => [IsBoolean(each)],
      },
      options,
    ),

  choice: (choices: readonly string[], options?: FieldOptions) =>
    field(
      { schema: { type: 'string', enum: choices }, rules: (each) => [IsIn(choices, each)] },
      options,
    ),

  /** Arrives as a `Moment`, for the call's calendar to resolve. */
  time: (options?: FieldOptions) =>
    field(
      {
        schema: { type: 'string', examples: ['2026-06-20', '2026-06-20T14:32:00Z'] },
        read: (value) => {
          const moment = typeof value === 'string' ? value.replace(' ', 'T') : '';
          return isMoment(moment)
            ? moment
            : new Unreadable(
                'must be a date or a time, such as 2026-06-20 or 2026-06-20T14:32:00Z',
              );
        },
      },
      options,
    ),

  /** A day of the calendar, as `YYYY-MM-DD`. */
  day: (options?: FieldOptions) =>
    field(
      {
        schema: { type: 'string', format: 'date' },
        read: (value) =>
          typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) && isMoment(value)
            ? value
            : new Unreadable('must be a date, such as 2026-06-20'),
      },
      options,
    ),

  /** An array, or text with commas: `@Field.list(Field.email())`. */
  list: ({ kind: item }: FieldDecorator, options: FieldOptions & { max?: number } = {}) => {
    const { max = 100 } = options;
    const split = fromText((value) => value.split(',').flatMap((part) => part.trim() || []));
    return field(
      {
        schema: { type: 'array', items: item.schema, maxItems: max },
        read: (value, currency) => {
          const items = split(value);
          if (!Array.isArray(items)) return items;
          const read = items.map((each: unknown) => item.read?.(each, currency) ?? each);
          return read.find((each) => each instanceof Unreadable) ?? read;
        },
        rules: () => [IsArray(), ArrayMaxSize(max), ...(item.rules?.({ each: true }) ?? [])],
      },
      options,
    );
  },

  /** Makes the body multipart, for the route to read with `receiveUpload`. Arrives as digests. */
  files: (files: FileLimits, options?: FieldOptions) => {
    const items = { type: 'string', format: 'binary' };
    return field(
      { schema: { type: 'array', items, minItems: 1, maxItems: files.count }, files },
      options,
    );
  },

  /** Text, or an object of named texts. `max` counts all the names and texts together. */
  textOrRecord: ({ max, ...options }: FieldOptions & { max: number }) =>
    field(
      {
        schema: { type: ['string', 'object'], additionalProperties: { type: 'string' } },
        read: (value) => {
          const named = isObject<Record<string, unknown>>(value) ? value : { '': value };
          const texts = Object.values(named);
          if (!texts.every((each) => typeof each === 'string'))
            return new Unreadable('must be text, or an object whose values are text');
          if (texts.join('').trim() === '') return new Unreadable('must not be empty');
          if ([...Object.keys(named), ...texts].join('').length > max)
            return new Unreadable(`must not be longer than ${max} characters`);
          return typeof value === 'string' ? value.trim() : value;
        },
      },
      options,
    ),

  /** A JSON object that its service validates. With `wholeBody`, the body itself is the object. */
  object: (options: FieldOptions & { wholeBody?: boolean; schema?: Kind['schema'] } = {}) =>
    field(
      { schema: options.schema ?? { type: 'object' }, rules: (each) => [IsObject(each)] },
      options,
    ),
} satisfies Record<string, (...options: never[]) => FieldDecorator>;

// Composite decorators for DTOs. Each converts, validates and documents one property.
import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { minor } from '@wallet/money';
import { isMoment } from '@wallet/reports';
import {
  Allow,
  ArrayMaxSize,
  IsArray,
  IsBoolean,
  IsEmail,
  IsInt,
  IsOptional,
  IsString,
  Max,
  MaxLength,
  Min,
  MinLength,
} from 'class-validator';
import { type FieldTraits, InvalidValue, Traits } from './dto-fields';

interface Options {
  readonly description?: string;
}

interface RangeOptions extends Options {
  readonly min?: number;
  readonly max?: number;
  /** Applies to the items of an `@IsList()`. */
  readonly each?: boolean;
}

export const composite = (
  { description, ...traits }: Options & FieldTraits,
  ...rules: PropertyDecorator[]
): PropertyDecorator =>
  applyDecorators(ApiProperty({ description }), Traits(traits), Allow(), ...rules);

/** Converts text, and leaves anything else for the rules to refuse. */
const fromText =
  (convert: (text: string) => unknown) =>
  (value: unknown): unknown =>
    typeof value === 'string' ? convert(value) : value;

function text(options: RangeOptions, traits: FieldTraits): PropertyDecorator {
  const { min = 1, max = 255, each } = options;
  const rules = [IsString({ each }), MinLength(min, { each }), MaxLength(max, { each })];
  return composite({ ...options, ...traits }, ...rules);
}

/** Trimmed, and not empty. */
export const IsText = (options: RangeOptions = {}): PropertyDecorator =>
  text(options, { convert: fromText((value) => value.trim()) });

/** May be empty, or left out. */
export const IsOptionalText = (options?: RangeOptions): PropertyDecorator =>
  applyDecorators(IsOptional(), IsText({ min: 0, ...options }));

/** A password, code or token. It is not trimmed, and an Idempotency-Key does not remember it. */
export const IsSecret = (options?: RangeOptions): PropertyDecorator =>
  text({ max: 1024, ...options }, { secret: true });

export const IsOptionalSecret = (options?: RangeOptions): PropertyDecorator =>
  applyDecorators(IsOptional(), IsSecret({ min: 0, ...options }));

/** The one-time code that a store may ask for before money leaves a wallet. */
export const IsOptionalOtp = (): PropertyDecorator =>
  IsOptionalSecret({ max: 64, description: 'Leave it out to have one sent.' });

/** Trimmed, in lower case. */
export function IsEmailAddress({ each, ...options }: RangeOptions = {}): PropertyDecorator {
  const convert = fromText((value) => value.trim().toLowerCase());
  return composite(
    { ...options, convert },
    IsEmail({ blacklisted_chars: '\\x00-\\x20"' }, { each }),
  );
}

/** Positive, unless `min` says otherwise. */
export function IsInteger(options: RangeOptions = {}): PropertyDecorator {
  const { min = 1, max = Number.MAX_SAFE_INTEGER, each } = options;
  const convert = fromText((value) => (/^-?\d{1,30}$/.test(value) ? Number(value) : value));
  return composite(
    { ...options, convert },
    IsInt({ each }),
    Min(min, { each }),
    Max(max, { each }),
  );
}

/** Of a user, or of any other record with a 32-bit id. */
export const IsId = (options?: Omit<RangeOptions, 'min' | 'max'>): PropertyDecorator =>
  IsInteger({ ...options, max: 2 ** 31 - 1 });

const FLAGS = new Map<unknown, boolean>([
  ...['true', '1', 1].map((spelling) => [spelling, true] as const),
  ...['false', '0', 0].map((spelling) => [spelling, false] as const),
]);

const readFlag = (value: unknown): unknown => FLAGS.get(value) ?? value;

/** An optional boolean, which a query or form spells `true`, `1`, `false` or `0`. */
export const IsFlag = (options: Options = {}): PropertyDecorator =>
  composite({ ...options, convert: readFlag }, IsOptional(), IsBoolean());

/** Arrives as `Minor`. */
export const IsAmount = (options: Options & { allowZero?: boolean } = {}): PropertyDecorator =>
  composite({
    ...options,
    schema: { type: ['number', 'string'], pattern: '^\\d+(\\.\\d+)?$', examples: ['12.50'] },
    isAmount: true,
    convert: (value, currency) => {
      const parsed = currency.parse(value, options);
      return parsed.ok ? minor(parsed.amount) : new InvalidValue(parsed.reason);
    },
  });

/** Arrives as a `Moment`, for the store's calendar to resolve. */
export const IsMoment = (options: Options = {}): PropertyDecorator =>
  composite({
    ...options,
    schema: { type: 'string', examples: ['2026-06-20', '2026-06-20T14:32:00Z'] },
    convert: (value) => {
      const moment = typeof value === 'string' ? value.replace(' ', 'T') : '';
      return isMoment(moment)
        ? moment
        : new InvalidValue('must be a date or a time, such as 2026-06-20 or 2026-06-20T14:32:00Z');
    },
  });

/** A day of the calendar, as `YYYY-MM-DD`. */
export const IsDay = (options: Options = {}): PropertyDecorator =>
  composite({
    ...options,
    schema: { type: 'string', format: 'date' },
    convert: (value) =>
      typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) && isMoment(value)
        ? value
        : new InvalidValue('must be a date, such as 2026-06-20'),
  });

/** An array, or text with commas. Write it after the items' rule, so that it is checked first. */
export const IsList = ({ max = 100, ...options }: RangeOptions = {}): PropertyDecorator =>
  composite(options, IsArray(), ArrayMaxSize(max));

/** Makes the body multipart, for the handler to read with `receiveUpload`. Arrives as digests. */
export function IsFiles(
  files: NonNullable<FieldTraits['files']>,
  options: Options,
): PropertyDecorator {
  const items = { type: 'string', format: 'binary' };
  const schema = { type: 'array', items, minItems: 1, maxItems: files.count };
  return composite({ ...options, schema, files });
}

/** Null, or empty text, reaches the handler as null. Otherwise null counts as left out. */
export const Nullable = (): PropertyDecorator => Traits({ nullable: true });

/** Leaving it out means "all", so null and empty text are refused instead of counting as that. */
export const NeverBlank = (): PropertyDecorator => Traits({ neverBlank: true });

/** A shop's id for a customer reaches the handler as it is, even if an account is linked to it. */
export const KeepShopId = (): PropertyDecorator => Traits({ keepsShopId: true });

/** The body itself is the property's value, and its service validates it. */
export const WholeBody = (schema: FieldTraits['schema']): PropertyDecorator =>
  Traits({ wholeBody: true, schema });

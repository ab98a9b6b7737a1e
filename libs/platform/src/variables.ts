import { plainToInstance, Transform } from 'class-transformer';
import { ValidateBy, validateSync, type ValidationArguments } from 'class-validator';
import { StartupError } from './faults';

export type Environment = Readonly<Record<string, string | undefined>>;

/**
 * Fills a class whose properties are environment variables, and checks it with class-validator.
 * A blank variable counts as unset. An error names the variable and never repeats its value.
 */
export function readVariables<Variables extends object>(
  declared: new () => Variables,
  environment: Environment,
): Variables {
  const given = Object.entries(environment).flatMap(([name, value]) =>
    value?.trim() ? [[name, value.trim()]] : [],
  );
  const variables = plainToInstance(declared, Object.fromEntries(given) as object);
  const [error] = validateSync(variables, { whitelist: true, skipUndefinedProperties: true });
  if (error) throw new StartupError(Object.values(error.constraints ?? {}).join(' '));
  return variables;
}

export const mustBe = (expected: string): { message: string } => ({
  message: `$property must be ${expected}.`,
});

export const Satisfies = <Value = string>(
  validate: (value: Value) => boolean,
  expected: string,
): PropertyDecorator => ValidateBy({ name: expected, validator: { validate } }, mustBe(expected));

export const IsOneOf = (choices: readonly string[]): PropertyDecorator =>
  Satisfies((value) => choices.includes(value), `one of ${choices.join(', ')}`);

export function IsUrlWith(...schemes: string[]): PropertyDecorator {
  const starts = schemes.map((scheme) => `${scheme}://`);
  return Satisfies(
    (value) => URL.canParse(value) && starts.some((start) => value.startsWith(start)),
    `a URL that starts with ${starts.join(' or ')}`,
  );
}

/** Splits the variable at its commas, and checks each item. */
export const IsListOf =
  (isValid: (item: string) => boolean, expected: string): PropertyDecorator =>
  (target, name) => {
    const items = (text: string): string[] => text.split(/\s*,\s*/).filter(Boolean);
    Transform(({ value }) => items(value as string))(target, name);
    Satisfies((list: string[]) => list.every(isValid), `${expected}, separated by commas`)(
      target,
      name,
    );
  };

/** For each of several variables that make sense only together. */
export function AllOrNone(names: readonly string[]): PropertyDecorator {
  const setIn = (context?: ValidationArguments): string[] =>
    names.filter((name) => (context?.object as Environment)[name] !== undefined);
  return ValidateBy({
    name: 'allOrNone',
    validator: {
      validate: (_, context) => setIn(context).length === names.length,
      defaultMessage: (context) => {
        const missing = names.filter((name) => !setIn(context).includes(name));
        return `${missing.join(' and ')} must be set along with ${setIn(context).join(' and ')}.`;
      },
    },
  });
}

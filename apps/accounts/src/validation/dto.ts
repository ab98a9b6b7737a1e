import { invalidParams, type Refused } from '@wallet/contracts';
import { ValidateBy, validateSync } from 'class-validator';
import { apiName, isLine, mustBeLine } from './values';

/** A decorator for a check that class-validator lacks. */
export const Satisfies = (check: (value: never) => boolean, message: string): PropertyDecorator =>
  ValidateBy({ name: 'satisfies', validator: { validate: check } }, { message });

export const IsLine = (maxLength: number): PropertyDecorator =>
  Satisfies((text) => isLine(text, maxLength), mustBeLine(maxLength));

/** Gives one refusal that names every invalid field. A field that is undefined is not checked. */
export function refusalOf(dto: object): Refused<'rest_invalid_param'> | undefined {
  const errors = validateSync(dto, { skipUndefinedProperties: true, stopAtFirstError: true });
  const problems = errors.map(({ property, constraints = {} }) => {
    const name = apiName(property);
    return [name, `${name} ${Object.values(constraints)[0]}.`] as const;
  });
  return problems.length > 0 ? invalidParams(Object.fromEntries(problems)) : undefined;
}

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];
const RULES = ['format', 'pattern', 'multipleOf', 'uniqueItems'];
const UNREAD = ['allOf', 'not', 'if', 'prefixItems', 'dependentRequired', 'propertyNames'];

const show = (value) => JSON.stringify(value) ?? 'none';

/** The alternatives that a schema allows, each with one type at most. */
function variantsOf(schema) {
  const { anyOf, oneOf = anyOf, const: only, ...rest } = schema;
  if (only !== undefined) rest.enum = [only];
  const parts = oneOf ?? (Array.isArray(rest.type) && rest.type.map((type) => ({ type })));
  if (!parts) return [rest];

  const variants = [];
  for (const variant of parts.flatMap((part) =>
    variantsOf({ ...rest, type: undefined, ...part }),
  )) {
    const twin = variant.enum && variants.find((each) => each.enum && each.type === variant.type);
    if (twin) twin.enum = [...twin.enum, ...variant.enum];
    else variants.push(variant);
  }
  return variants;
}

const covers = (wide, narrow) =>
  !wide.type || wide.type === narrow.type || (wide.type === 'number' && narrow.type === 'integer');

/** The fields that tell one object of several apart, each with the one text that it may hold. */
const tagsOf = ({ properties = {} }) =>
  Object.entries(properties).flatMap(([name, field]) => {
    const [only, ...more] = field.enum ?? [field.const];
    return typeof only === 'string' && more.length === 0 ? [[name, only]] : [];
  });

const allows = ({ properties = {} }, [name, value]) =>
  variantsOf(properties[name] ?? {}).some((field) => field.enum?.includes(value) ?? true);

function* narrowings(was, is, at) {
  for (const name of LOWER_BOUNDS)
    if (is[name] > (was[name] ?? (name.endsWith('imum') ? -Infinity : 0)))
      yield `${at}: ${name} rose from ${show(was[name])} to ${is[name]}`;
  for (const name of UPPER_BOUNDS)
    if (is[name] < (was[name] ?? Infinity))
      yield `${at}: ${name} fell from ${show(was[name])} to ${is[name]}`;
  for (const name of RULES)
    if (is[name] && is[name] !== was[name]) yield `${at}: ${name} is now ${show(is[name])}`;
  if (was.default !== undefined && show(is.default) !== show(was.default))
    yield `${at}: the default is now ${show(is.default)}`;
  if (is.enum && !was.enum) yield `${at}: only ${show(is.enum)} is allowed now`;
  if (is.additionalProperties === false && was.additionalProperties !== false)
    yield `${at}: unknown fields are now refused`;
  for (const name of is.required ?? [])
    if (!was.required?.includes(name)) yield `${at}.${name}: is now required`;
}

function* lostPromises(was, is, at) {
  if (was.format && is.format !== was.format) yield `${at}: format is now ${show(is.format)}`;
  for (const name of was.required ?? [])
    if (is.properties?.[name] && !is.required?.includes(name))
      yield `${at}.${name}: may now be missing`;
}

/** What each of a list's items or a map's values looks like. */
const memberOf = ({ items, patternProperties = {}, additionalProperties }) =>
  [items, ...Object.values(patternProperties), additionalProperties].find(
    (member) => typeof member === 'object',
  );

function* variantBreaks(was, is, direction, at) {
  yield* (direction === 'input' ? narrowings : lostPromises)(was, is, at);
  for (const name of UNREAD)
    if (show(was[name]) !== show(is[name])) yield `${at}: ${name} changed, and cannot be compared`;
  for (const value of was.enum ?? [])
    if (is.enum && !is.enum.includes(value)) yield `${at}: the value ${show(value)} is gone`;
  for (const [name, field] of Object.entries(was.properties ?? {})) {
    if (is.properties?.[name])
      yield* schemaBreaks(field, is.properties[name], direction, `${at}.${name}`);
    else yield `${at}.${name}: is gone`;
  }
  if (memberOf(was) ?? memberOf(is))
    yield* schemaBreaks(memberOf(was) ?? {}, memberOf(is) ?? {}, direction, `${at}[]`);
}

/**
 * How a JSON Schema without references breaks what its released form promised. An `input` must
 * still take all that it took. An `output` must still give all that it gave, in the same types.
 */
export function schemaBreaks(released, current, direction, at) {
  const [before, now] = [variantsOf(released), variantsOf(current)];
  const isInput = direction === 'input';
  const breaks = [];
  for (const was of before) {
    const tags = before.length > 1 ? tagsOf(was) : [];
    const tag = tags.map(([, value]) => `(${value})`).join('');
    const sameType = now.filter((is) => (isInput ? covers(is, was) : covers(was, is)));
    const heirs = sameType.filter((is) => tags.every((each) => allows(is, each)));
    const [fewest] = heirs
      .map((is) => [...variantBreaks(was, is, direction, at + tag)])
      .sort((a, b) => a.length - b.length);
    if (fewest) breaks.push(...fewest);
    else if (isInput || was.type !== 'null')
      breaks.push(`${at}${tag}: ${tag ? 'is gone' : `is no longer ${was.type ?? 'of any type'}`}`);
  }
  if (!isInput)
    for (const is of now)
      if (!before.some((was) => covers(was, is)))
        breaks.push(`${at}: may now be ${is.type ?? 'of any type'}`);
  return breaks;
}

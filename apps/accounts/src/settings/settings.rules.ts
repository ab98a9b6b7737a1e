import { isDeepStrictEqual } from 'node:util';
import {
  CREDENTIAL_TABLE,
  invalidParams,
  isSetting,
  ok,
  type Result,
  type Setting,
  SETTING_TABLE,
  type SettingTable,
  takesNull,
} from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { isObject } from 'class-validator';
import { type Finding, SettingReader } from './setting-reader';

/** Values by dotted name, such as `store.name`. */
export type Values = Readonly<Record<string, unknown>>;

const byDottedName = (table: SettingTable): ReadonlyMap<string, Setting> =>
  new Map(
    Object.entries(table).flatMap(([group, settings]) =>
      isSetting(settings)
        ? [[group, settings] as const]
        : Object.entries(settings).map(([key, setting]) => [`${group}.${key}`, setting] as const),
    ),
  );

export const SETTINGS = byDottedName(SETTING_TABLE);
export const CREDENTIALS = byDottedName(CREDENTIAL_TABLE);
const GROUPS = new Set([...Object.keys(SETTING_TABLE), ...Object.keys(CREDENTIAL_TABLE)]);

/** A null that the merchant chose overrides the default. */
export const valueOf = (chosen: Values, name: string): unknown =>
  chosen[name] === undefined ? (SETTINGS.get(name)?.default ?? null) : chosen[name];

/** A table's whole tree, with the default wherever nothing was chosen. */
export function treeOf<Tree>(table: SettingTable, chosen: Values): Tree {
  const groups = Object.entries(table).map(([group, settings]) => [
    group,
    isSetting(settings)
      ? valueOf(chosen, group)
      : Object.fromEntries(
          Object.keys(settings).map((key) => [key, valueOf(chosen, `${group}.${key}`)]),
        ),
  ]);
  return Object.fromEntries(groups) as Tree;
}

/** The rules between settings. They hold in every group that has settings of these names. */
function* conflictsIn(group: string, chosen: Values, currency: Currency): Generator<Finding> {
  const [min, max, feeType, fee] = ['min_amount', 'max_amount', 'fee_type', 'fee_amount'].map(
    (key) => valueOf(chosen, `${group}.${key}`) as string | null,
  );
  if (min && max && Number(min) > Number(max)) {
    yield [`${group}.min_amount`, `must not be above ${group}.max_amount`];
    yield [`${group}.max_amount`, `must not be below ${group}.min_amount`];
  }
  if (feeType === 'percent' && Number(fee) > 100)
    yield [`${group}.fee_amount`, 'must be at most 100 for a percent fee'];
  const fixedFee = feeType === 'fixed' ? currency.parse(fee, { allowZero: true }) : undefined;
  if (fixedFee?.ok === false) yield [`${group}.fee_amount`, fixedFee.reason];
}

/** The values that a patch changes, or a refusal that names all that is wrong with it. */
export function readPatch(
  patch: object,
  chosen: Values,
  currency: Currency,
): Result<Values, 'rest_invalid_param'> {
  const reader = new SettingReader(currency);
  const { findings } = reader;
  const changes: Record<string, unknown> = {};
  const read = (name: string, input: unknown): void => {
    const setting = SETTINGS.get(name) ?? CREDENTIALS.get(name);
    if (!setting) return void findings.push([name, 'is not a setting']);
    const current = valueOf(chosen, name);
    const isCleared = takesNull(setting) && (input === null || input === '');
    const value = isCleared ? null : reader.read(name, setting, input, current);
    if (!isDeepStrictEqual(value, current)) changes[name] = value;
  };
  for (const [group, inputs] of Object.entries(patch)) {
    if (!GROUPS.has(group)) findings.push([group, 'is not a group of settings']);
    else if (!isObject(inputs)) findings.push([group, 'must be an object']);
    else if (SETTINGS.has(group)) read(group, inputs);
    else for (const [key, input] of Object.entries(inputs)) read(`${group}.${key}`, input);
  }
  if (findings.length === 0) {
    for (const group of Object.keys(patch))
      findings.push(...conflictsIn(group, { ...chosen, ...changes }, currency));
  }
  const problems = findings.map(([name, reason]) => [name, `${name} ${reason}.`] as const);
  return problems.length > 0 ? invalidParams(Object.fromEntries(problems)) : ok(changes);
}

/** These settings as a tree, with `mask` in place of a credential. */
export function maskedTree(chosen: Values, names: readonly string[], mask: string): object {
  const tree: Record<string, Values> = {};
  for (const name of names) {
    const [group = '', key] = name.split('.');
    const value = valueOf(chosen, name);
    const shown = CREDENTIALS.has(name) && value ? mask : value;
    tree[group] = key === undefined ? (shown as Values) : { ...tree[group], [key]: shown };
  }
  return tree;
}

import { isDeepStrictEqual } from 'node:util';
import type { SettingKind } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { arrayMaxSize, isObject, matches } from 'class-validator';
import { normalize, ROLE_NAME } from '../validation/values';
import { type ParsedValue, parseValue } from './setting-values';

export type Finding = readonly [name: string, reason: string];

type Tree = Readonly<Record<string, unknown>>;
type Kind<Is> = Extract<SettingKind, { is: Is }>;

const KEY_RULE = 'must be a name of up to 60 letters, digits, hyphens or underscores';

/** Reads settings of any depth, and collects what is wrong with them by dotted name. */
export class SettingReader {
  readonly findings: Finding[] = [];

  constructor(private readonly currency: Currency) {}

  /** The value to store in place of `current`. It means nothing once there is a finding. */
  read(name: string, kind: SettingKind, input: unknown, current?: unknown): unknown {
    const parsed = this.parse(name, kind, input, current);
    if ('value' in parsed) return parsed.value;
    this.findings.push([name, parsed.problem]);
    return undefined;
  }

  private parse(name: string, kind: SettingKind, input: unknown, current: unknown): ParsedValue {
    if (kind.is === 'list') return this.readList(name, kind, input);
    if (kind.is !== 'record' && kind.is !== 'map') return parseValue(kind, input, this.currency);
    if (!isObject<Tree>(input)) return { problem: 'must be an object' };
    const parts = new Map(Object.entries(isObject(current) ? current : {}));
    return kind.is === 'map'
      ? this.mergeMap(name, kind, input, parts)
      : this.mergeRecord(name, kind, input, parts);
  }

  /** Repeats are dropped. */
  private readList(name: string, { of, maxItems }: Kind<'list'>, input: unknown): ParsedValue {
    if (!Array.isArray(input) || !arrayMaxSize(input, maxItems))
      return { problem: `must be a list of at most ${maxItems} items` };
    const items = input.map((item, index) => this.read(`${name}.${index}`, of, item));
    const isFirst = (item: unknown, index: number): boolean =>
      items.findIndex((other) => isDeepStrictEqual(item, other)) === index;
    return { value: items.filter(isFirst) };
  }

  private mergeRecord(
    name: string,
    { fields, needs = [] }: Kind<'record'>,
    input: Tree,
    parts: Map<string, unknown>,
  ): ParsedValue {
    for (const [key, value] of Object.entries(input)) {
      const kind = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (!kind) this.findings.push([`${name}.${key}`, 'is not a setting']);
      else if (value === null || value === '') parts.delete(key);
      else parts.set(key, this.read(`${name}.${key}`, kind, value, parts.get(key)));
    }
    const lacking = needs.find((keys) => !keys.some((key) => parts.has(key)));
    return lacking
      ? { problem: `must have ${lacking.join(' or ')}` }
      : { value: Object.fromEntries(parts) };
  }

  /** Its keys are spelled as role names are. */
  private mergeMap(
    name: string,
    { of, maxItems }: Kind<'map'>,
    input: Tree,
    parts: Map<string, unknown>,
  ): ParsedValue {
    for (const [given, value] of Object.entries(input)) {
      const key = normalize(given);
      if (!matches(key, ROLE_NAME)) this.findings.push([`${name}.${given}`, KEY_RULE]);
      else if (value === null) parts.delete(key);
      else parts.set(key, this.read(`${name}.${key}`, of, value, parts.get(key)));
    }
    return parts.size > maxItems
      ? { problem: `must have at most ${maxItems} names` }
      : { value: Object.fromEntries(parts) };
  }
}

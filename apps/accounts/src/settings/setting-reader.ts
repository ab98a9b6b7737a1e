import { isDeepStrictEqual } from 'node:util';
import type { SettingKind } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { Problem } from '../validation/text';
import { readRole } from '../users/account-fields.dto';
import { readValue } from './setting-values';

export type Finding = readonly [name: string, reason: string];

type Tree = Readonly<Record<string, unknown>>;
type Kind<Is> = Extract<SettingKind, { is: Is }>;

export const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads settings of any depth, and collects what is wrong with them by dotted name. */
export class SettingReader {
  readonly findings: Finding[] = [];

  constructor(private readonly currency: Currency) {}

  /** The value to store in place of `current`. It means nothing once there is a finding. */
  read(name: string, kind: SettingKind, input: unknown, current?: unknown): unknown {
    const value = this.readKind(name, kind, input, current);
    if (value instanceof Problem) this.findings.push([name, value.reason]);
    return value;
  }

  private readKind(name: string, kind: SettingKind, input: unknown, current: unknown): unknown {
    if (kind.is === 'list') return this.readList(name, kind, input);
    if (kind.is !== 'record' && kind.is !== 'map') return readValue(kind, input, this.currency);
    if (!isTree(input)) return new Problem('must be an object');
    const parts = new Map(Object.entries(isTree(current) ? current : {}));
    return kind.is === 'map'
      ? this.mergeMap(name, kind, input, parts)
      : this.mergeRecord(name, kind, input, parts);
  }

  /** Repeats are dropped. */
  private readList(name: string, { of, maxItems }: Kind<'list'>, input: unknown): unknown {
    if (!Array.isArray(input) || input.length > maxItems)
      return new Problem(`must be a list of at most ${maxItems} items`);
    const items = input.map((item, index) => this.read(`${name}.${index}`, of, item));
    return items.filter(
      (item, index) => items.findIndex((other) => isDeepStrictEqual(item, other)) === index,
    );
  }

  private mergeRecord(
    name: string,
    { fields, needs = [] }: Kind<'record'>,
    input: Tree,
    parts: Map<string, unknown>,
  ): unknown {
    for (const [key, value] of Object.entries(input)) {
      const kind = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (!kind) this.findings.push([`${name}.${key}`, 'is not a setting']);
      else if (value === null || value === '') parts.delete(key);
      else parts.set(key, this.read(`${name}.${key}`, kind, value, parts.get(key)));
    }
    const lacking = needs.find((keys) => !keys.some((key) => parts.has(key)));
    return lacking ? new Problem(`must have ${lacking.join(' or ')}`) : Object.fromEntries(parts);
  }

  /** Its keys are spelled as role names are. */
  private mergeMap(
    name: string,
    { of, maxItems }: Kind<'map'>,
    input: Tree,
    parts: Map<string, unknown>,
  ): unknown {
    for (const [given, value] of Object.entries(input)) {
      const key = readRole(given);
      if (key instanceof Problem) this.findings.push([`${name}.${given}`, key.reason]);
      else if (value === null) parts.delete(key);
      else parts.set(key, this.read(`${name}.${key}`, of, value, parts.get(key)));
    }
    return parts.size > maxItems
      ? new Problem(`must have at most ${maxItems} names`)
      : Object.fromEntries(parts);
  }
}

import type { BodyOf, Resource } from '../../api';

export type Settings = Resource<'Settings'>;

type Patch = BodyOf<'change_settings'>;

export type Group = Exclude<keyof Patch, 'credentials_set'>;

type Dotted<Tree> = {
  [Key in Exclude<Group, 'roles'> & keyof Tree]: `${Key}.${keyof NonNullable<Tree[Key]> & string}`;
}[Exclude<Group, 'roles'> & keyof Tree];

type ValueAt<Path> = Path extends `${infer Outer extends keyof Settings}.${infer Inner}`
  ? Settings[Outer][Inner & keyof Settings[Outer]]
  : never;

/** A new value, null to remove the saved one, or undefined to keep it. */
export type Credential = string | null | undefined;

/** Every setting and credential that the API takes, by its dotted name. */
export type Values = {
  [Path in Dotted<Patch>]: Path extends Dotted<Settings> ? ValueAt<Path> : Credential;
} & Pick<Settings, 'roles'>;

export type Name = keyof Values;

export function valuesOf({ roles, credentials_set, ...groups }: Settings): Values {
  const dotted = Object.entries(groups).flatMap(([group, values]) =>
    Object.entries<unknown>(values).map(([key, value]) => [`${group}.${key}`, value]),
  );
  return { ...Object.fromEntries(dotted), roles } as Values;
}

/** Roles are merged, so whatever has been taken away must be sent as null. */
function rolesPatch(before: Values['roles'], after: Values['roles']): Patch['roles'] {
  const unset = { can_transfer: null, money_request_ceiling: null };
  return {
    ...Object.fromEntries(Object.keys(before).map((role) => [role, null])),
    ...Object.fromEntries(
      Object.entries(after).map(([role, rules]) => {
        const { money_request_ceiling = null } = rules;
        return [role, { ...unset, ...rules, money_request_ceiling }];
      }),
    ),
  };
}

/** Holds only what was edited, so that it undoes nobody else's change. */
export function patchOf(group: Group, edits: Partial<Values>, saved: Values): Patch {
  if (edits.roles) return { roles: rolesPatch(saved.roles, edits.roles) };
  const keyed = Object.entries(edits).map(([name, value]) => [name.split('.')[1], value]);
  return { [group]: Object.fromEntries(keyed) as object };
}

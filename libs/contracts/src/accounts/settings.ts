import { type Currency, minor } from '@wallet/money';
import type { Call, NoArguments, RequestContext, Result } from '../common';
import type { VelocityCap } from '../ledger/ledger-commands';
import type { CREDENTIAL_TABLE, SETTING_TABLE, SettingKind } from './settings-table';

/** The stored value of each kind. All others are text, and an amount is a validated decimal. */
interface Values<Kind> {
  boolean: boolean;
  integer: number;
  choice: Kind extends { of: readonly (infer Choice)[] } ? Choice : never;
  list: Kind extends { of: infer Item } ? readonly ValueOf<Item>[] : never;
  map: Kind extends { of: infer Item } ? Readonly<Record<string, ValueOf<Item>>> : never;
  record: Kind extends { fields: infer Fields }
    ? Partial<TreeOf<Fields>> & Pick<TreeOf<Fields>, NeededIn<Kind> & keyof Fields>
    : never;
}

/** The fields that a record needs whatever else it has. */
type NeededIn<Kind> = Kind extends { needs: readonly [readonly [infer Field], ...unknown[]] }
  ? Field
  : never;

type ValueOf<Kind> =
  | (Kind extends { is: infer Is extends keyof Values<Kind> } ? Values<Kind>[Is] : string)
  | (Kind extends { default: null } | { nullable: true } ? null : never);

type TreeOf<Table> = {
  readonly [Key in keyof Table]: Table[Key] extends SettingKind
    ? ValueOf<Table[Key]>
    : TreeOf<Table[Key]>;
};

export type Settings = TreeOf<typeof SETTING_TABLE>;
export type ProviderCredentials = TreeOf<typeof CREDENTIAL_TABLE>;
type RoleRules = Settings['roles'][string];

/** The store's velocity caps, for the ledger's instructions that spend or send. */
export const capsOf = ({ velocity }: Settings, currency: Currency): VelocityCap[] =>
  velocity.caps.map(({ window_seconds, max_amount, max_count }) => ({
    windowSeconds: window_seconds,
    maxAmount: max_amount === undefined ? undefined : minor(currency.toMinor(max_amount)),
    maxCount: max_count,
  }));

/** The rules of every role that a customer holds. */
export const rulesOfRoles = ({ roles }: Settings, held: readonly string[]): RoleRules[] =>
  Object.entries(roles).flatMap(([name, rules]) => (held.includes(name) ? [rules] : []));

export interface SettingsView {
  readonly settings: Settings;
  /** Whether each credential is set, by its dotted name. */
  readonly credentialsSet: Readonly<Record<string, boolean>>;
}

export interface SettingsCalls {
  'accounts.view_settings': Call<NoArguments, SettingsView>;
  /** `patch` is any part of the settings and credentials, unchecked. */
  'accounts.change_settings': Call<
    RequestContext & { readonly patch: object },
    Result<SettingsView>
  >;
}

import { type TObject, type TSchema, Type } from '@sinclair/typebox';
import {
  CREDENTIAL_TABLE,
  SETTING_TABLE,
  type Setting,
  type SettingsView,
  type SettingTable,
} from '@wallet/contracts';
import { Shape } from '../kit';

type Tree<Leaf> = Readonly<Record<string, Readonly<Record<string, Leaf>>>>;

const settings: SettingTable = SETTING_TABLE;
const credentials: SettingTable = CREDENTIAL_TABLE;

const mapValues = <From, To>(
  record: Readonly<Record<string, From>>,
  convert: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));

const isMoney = (setting: Setting): boolean => setting.is === 'amount' || setting.is === 'fee';

const onWire = (setting: Setting, value: unknown): unknown =>
  isMoney(setting) && value !== null ? Number(value) : value;

function schemaOf(setting: Setting): TSchema {
  switch (setting.is) {
    case 'boolean':
      return Type.Boolean();
    case 'text':
      return Type.String({ minLength: 1, maxLength: setting.maxLength });
    case 'choice':
      return Shape.choice(setting.of);
    case 'integer':
      return Type.Integer({ minimum: setting.min, maximum: setting.max });
    case 'amount':
      return { ...Shape.amount, [setting.allowZero ? 'minimum' : 'exclusiveMinimum']: 0 };
    case 'fee':
      return Type.Number({ minimum: 0, description: 'An amount or a percentage, by fee_type.' });
    case 'timezone':
      return Type.String({ description: 'An IANA time zone.' });
    case 'country':
      return Type.String({ description: 'ISO 3166-1 alpha-2' });
    case 'email':
      return Type.String({ format: 'email' });
    case 'mailbox':
      return Type.String({ description: 'An address, or `Name <address>`.' });
    case 'web_url':
    case 'smtp_url':
      return Type.String({ format: 'uri' });
  }
}

const orNull = (setting: Setting, schema: TSchema): TSchema =>
  setting.default === null ? Shape.nullable(schema) : schema;

const shown = (setting: Setting): TSchema => ({
  ...orNull(setting, schemaOf(setting)),
  default: onWire(setting, setting.default),
});

const taken = (setting: Setting): TSchema =>
  orNull(
    setting,
    isMoney(setting) ? Type.Union([schemaOf(setting), Shape.decimal]) : schemaOf(setting),
  );

const anyPartOf = (properties: Record<string, TSchema>): TObject =>
  Type.Object(
    mapValues(properties, (schema) => Type.Optional(schema)),
    { additionalProperties: false },
  );

const CredentialsSet = Type.Object(
  {},
  {
    additionalProperties: Type.Boolean(),
    description: 'Whether each write-only credential is set, by its dotted name.',
    readOnly: true,
  },
);

export const SettingsTree = Type.Unsafe<object>(
  Type.Object({
    ...mapValues(settings, (group) => Type.Object(mapValues(group, shown))),
    credentials_set: CredentialsSet,
  }),
);

export const SettingsPatch = anyPartOf({
  ...mapValues({ ...settings, ...credentials }, (_, group) =>
    anyPartOf({
      ...mapValues(settings[group] ?? {}, taken),
      ...mapValues(credentials[group] ?? {}, (secret) => ({ ...taken(secret), writeOnly: true })),
    }),
  ),
  credentials_set: CredentialsSet,
});

export function settingsTreeOf(view: SettingsView): object {
  const values = view.settings as object as Tree<unknown>;
  return {
    ...mapValues(settings, (group, name) =>
      mapValues(group, (setting, key) => onWire(setting, values[name]?.[key])),
    ),
    credentials_set: view.credentialsSet,
  };
}

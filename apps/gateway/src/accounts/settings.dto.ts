import { type TObject, type TSchema, Type } from '@sinclair/typebox';
import {
  CREDENTIAL_TABLE,
  isSetting,
  type Setting,
  SETTING_TABLE,
  type SettingGroup,
  type SettingKind,
  type SettingsView,
  type SettingTable,
  takesNull,
} from '@wallet/contracts';
import { Shape } from '@wallet/reports';
import { IsObject } from 'class-validator';
import { WholeBody } from '../input/validators';

type Values = Readonly<Record<string, unknown>>;

const settings: SettingTable = SETTING_TABLE;
const credentials: Readonly<Record<string, SettingGroup>> = CREDENTIAL_TABLE;

const mapValues = <From, To>(
  record: Readonly<Record<string, From>>,
  convert: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));

const isMoney = (setting: SettingKind): boolean => setting.is === 'amount' || setting.is === 'fee';

/** Amounts leave as numbers, however deep they lie. */
function onWire(setting: SettingKind | undefined, value: unknown): unknown {
  if (!setting || value === null) return value;
  if (setting.is === 'list') return (value as unknown[]).map((item) => onWire(setting.of, item));
  if (setting.is === 'map') return mapValues(value as Values, (item) => onWire(setting.of, item));
  if (setting.is === 'record')
    return mapValues(value as Values, (field, key) => onWire(setting.fields[key], field));
  return isMoney(setting) ? Number(value) : value;
}

/** `part` describes the items and fields of a setting that has them. */
function schemaOf(setting: SettingKind, part: (kind: SettingKind) => TSchema): TSchema {
  switch (setting.is) {
    case 'list':
      return Type.Array(part(setting.of), { maxItems: setting.maxItems });
    case 'record':
      return anyPartOf(mapValues(setting.fields, part));
    case 'map':
      return Type.Object({}, { additionalProperties: part(setting.of) });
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
    case 'time':
      return Type.String({ examples: ['2026-06-20', '2026-06-20T14:32:00Z'] });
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
  takesNull(setting) ? Shape.nullable(schema) : schema;

const asShown = (kind: SettingKind): TSchema => schemaOf(kind, asShown);

function asTaken(kind: SettingKind): TSchema {
  const schema = schemaOf(kind, (part) =>
    kind.is === 'list' ? asTaken(part) : Shape.nullable(asTaken(part)),
  );
  return isMoney(kind) ? Type.Union([schema, Shape.decimal]) : schema;
}

const shown = (setting: Setting): TSchema => ({
  ...orNull(setting, asShown(setting)),
  default: onWire(setting, setting.default),
});

const taken = (setting: Setting): TSchema => orNull(setting, asTaken(setting));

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
    ...mapValues(settings, (group) =>
      isSetting(group) ? shown(group) : Type.Object(mapValues(group, shown)),
    ),
    credentials_set: CredentialsSet,
  }),
);

const SettingsPatch = anyPartOf({
  ...mapValues({ ...settings, ...credentials }, (_, group) => {
    const node = settings[group] ?? {};
    if (isSetting(node)) return taken(node);
    return anyPartOf({
      ...mapValues(node, taken),
      ...mapValues(credentials[group] ?? {}, (secret) => ({ ...taken(secret), writeOnly: true })),
    });
  }),
  credentials_set: CredentialsSet,
});

export function settingsTreeOf(view: SettingsView): object {
  const values = view.settings as object as Readonly<Record<string, Values>>;
  return {
    ...mapValues(settings, (group, name) =>
      isSetting(group)
        ? onWire(group, values[name])
        : mapValues(group, (setting, key) => onWire(setting, values[name]?.[key])),
    ),
    credentials_set: view.credentialsSet,
  };
}

export class ChangeSettingsDto {
  @IsObject() @WholeBody(SettingsPatch) settings!: Record<string, unknown>;
}

export const Storefront = Type.Object({
  name: Type.String(),
  currency: Shape.currency,
  decimals: Type.Integer(),
  timezone: Type.String(),
  country: Shape.nullable(Type.String()),
  registration: Type.Boolean(),
  gifts_have_fee: Type.Boolean({ description: 'A gift is quoted as a transfer is.' }),
  login_url: Shape.nullable(Type.String({ description: 'Where to send a signed-out customer.' })),
  register_url: Shape.nullable(
    Type.String({ description: 'Where the paired shop registers new people.' }),
  ),
});

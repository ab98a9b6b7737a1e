import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { accepted, ApiCall, Field, Route, Shape, type Wire } from '../kit';
import { SettingsPatch, SettingsTree, settingsTreeOf } from './settings-shapes';

class SettingsChange {
  @Field.object({ wholeBody: true, schema: SettingsPatch }) settings!: Record<string, unknown>;
}

const Storefront = Type.Object({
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

@Controller()
export class SettingsRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
  ) {}

  @Route({
    name: 'get_settings',
    at: 'GET A /settings',
    access: 'administrator',
    summary: "Show the store's settings",
    answer: SettingsTree,
  })
  async show(): Promise<object> {
    return settingsTreeOf(await this.bus.call('accounts.view_settings', {}));
  }

  @Route({
    name: 'change_settings',
    at: 'PATCH A /settings',
    access: 'administrator',
    unknownParameters: 'tolerated',
    summary: 'Change any part of the settings',
    input: SettingsChange,
    answer: SettingsTree,
  })
  async change({ input, acting }: ApiCall<SettingsChange>): Promise<object> {
    // So that an answer can be edited and sent back whole.
    const { credentials_set, ...patch } = input.settings;
    return settingsTreeOf(
      accepted(await this.bus.call('accounts.change_settings', { ...acting, patch })),
    );
  }

  @Route({
    name: 'get_store',
    at: 'GET C /store',
    access: 'anyone',
    summary: 'Show what a page needs to know before anybody signs in',
    answer: Storefront,
  })
  async storefront({ context: { currency } }: ApiCall): Promise<Wire<typeof Storefront>> {
    const { store, gifts } = await this.accounts.settings();
    const { name, timezone, country, registration, login_url } = store;
    const money = { currency: currency.code, decimals: currency.decimals };
    const gifts_have_fee = gifts.apply_transfer_rules;
    const entry = { registration, login_url, register_url: await this.accounts.registerUrl() };
    return { name, ...money, gifts_have_fee, timezone, country, ...entry };
  }
}

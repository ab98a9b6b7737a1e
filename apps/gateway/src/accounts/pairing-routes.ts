import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { Bus } from '@wallet/messaging';
import { productVersion } from '@wallet/platform';
import { accepted, ApiCall, Field, Route, Shape, type Wire } from '../kit';

class PaidStatuses {
  @Field.list(Field.text(), { about: 'The order statuses that the shop counts as paid.' })
  paid_statuses!: string[];
}

class Introduction extends PaidStatuses {
  @Field.secret({ about: 'What follows the # in a pairing code.' }) token!: string;
  @Field.text({ min: 1, max: 10, about: "The shop's currency code." }) currency!: string;
  @Field.text({ max: 2000 }) shop_url!: string;
  @Field.secret({ about: "A read key of the shop's REST API." }) key!: string;
  @Field.secret() key_secret!: string;
}

const Code = Type.Object({ code: Type.String(), expires_at: Shape.time });

const Credentials = Type.Object({
  consumer_key: Type.String(),
  consumer_secret: Type.String(),
  webhook_secret: Type.String(),
  currency: Shape.currency,
  decimals: Type.Integer(),
});

const Pairing = Type.Object({
  paired_at: Shape.nullable(Shape.time),
  shop_url: Shape.nullable(Type.String()),
  last_call_at: Shape.nullable(Shape.time),
  overridden_by: Type.Array(Type.String(), {
    description: 'The WOOCOMMERCE_* variables that are set.',
  }),
  currency: Shape.currency,
  version: Type.String({
    description: "The wallet's version, and that of the plugin that it offers.",
  }),
});

@Controller()
export class PairingRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'create_pairing_code',
    at: 'POST A /woocommerce/pairing_codes',
    access: 'administrator',
    summary:
      'Make the code that pairs the plugin, once and within 15 minutes. It voids earlier ones',
    status: 201,
    answer: Code,
  })
  async createCode({ acting }: ApiCall): Promise<Wire<typeof Code>> {
    const { code, expiresAt } = accepted(
      await this.bus.call('accounts.create_pairing_code', acting),
    );
    return { code, expires_at: expiresAt };
  }

  @Route({
    name: 'pair_shop',
    at: 'POST A /woocommerce/pairing',
    access: 'anyone',
    summary: "Trade a pairing code for the plugin's credentials, in place of any earlier ones",
    input: Introduction,
    status: 201,
    answer: Credentials,
  })
  async pair({ input, context }: ApiCall<Introduction>): Promise<Wire<typeof Credentials>> {
    const credentials = accepted(
      await this.bus.call('accounts.pair_shop', {
        token: input.token,
        currency: input.currency,
        shopUrl: input.shop_url,
        key: input.key,
        keySecret: input.key_secret,
        paidStatuses: input.paid_statuses,
      }),
    );
    return {
      consumer_key: credentials.consumerKey,
      consumer_secret: credentials.consumerSecret,
      webhook_secret: credentials.webhookSecret,
      currency: context.currency.code,
      decimals: context.currency.decimals,
    };
  }

  @Route({
    name: 'get_pairing',
    at: 'GET A /woocommerce/pairing',
    access: 'staff',
    permission: 'shop:read',
    summary: 'Show whether a shop is paired',
    answer: Pairing,
  })
  async show({ context }: ApiCall): Promise<Wire<typeof Pairing>> {
    const [pairing, overrides] = await Promise.all([
      this.bus.call('accounts.pairing', {}),
      this.bus.call('payments.shop_overrides', {}),
    ]);
    return {
      paired_at: pairing?.pairedAt ?? null,
      shop_url: pairing?.shopUrl ?? null,
      last_call_at: pairing?.lastCallAt ?? null,
      overridden_by: [...overrides.variables],
      currency: context.currency.code,
      version: productVersion(),
    };
  }

  @Route({
    name: 'unpair_shop',
    at: 'DELETE A /woocommerce/pairing',
    access: 'staff',
    permission: 'shop:write',
    summary:
      "Revoke the plugin's key and forget the shop's credentials, as the plugin or an administrator",
  })
  async unpair({ acting }: ApiCall): Promise<void> {
    accepted(await this.bus.call('accounts.unpair_shop', acting));
  }

  @Route({
    name: 'report_paid_statuses',
    at: 'PUT A /woocommerce/paid_statuses',
    access: 'staff',
    permission: 'shop:write',
    summary: 'Set orders.paid_statuses, as the plugin or an administrator',
    input: PaidStatuses,
  })
  async reportPaidStatuses({ input, acting }: ApiCall<PaidStatuses>): Promise<void> {
    const report = { ...acting, paidStatuses: input.paid_statuses };
    accepted(await this.bus.call('accounts.report_paid_statuses', report));
  }
}

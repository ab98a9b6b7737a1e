import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import type { Refusal, ReplyOf } from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Currency, minor, total } from '@wallet/money';
import { Unavailable } from '@wallet/platform';
import { accepted, ApiCall, Field, Route, Shape, type Wire } from '../kit';
import { kycStatuses } from '@wallet/reports';
import { Wallet, walletOf } from '@wallet/reports';
import {
  Account,
  accountOf,
  ContactChange,
  contactChangeOf,
  profileIn,
  ProfileInput,
  RevokedPasswords,
  revokedPasswordsOf,
} from './profile';

class MyChange extends ProfileInput {
  @Field.email({ optional: true, about: 'Counts once it is verified.' }) email?: string;
  @Field.secret({ optional: true, about: 'The new password.' }) password?: string;
  @Field.flag({ optional: true, about: 'The self-lock.' }) transfers_disabled?: boolean;
  @Field.secret({
    optional: true,
    about: 'Needed to change email, phone or password, or to lift the self-lock.',
  })
  current_password?: string;
  @Field.secret({
    optional: true,
    about: 'The mailed code: for a new email or phone, or for an account without a password.',
  })
  otp?: string;
}

const Feature = Type.Object({
  open: Type.Boolean(),
  reason: Shape.nullable(Type.String({ description: 'The error code that using it would give.' })),
  message: Shape.nullable(Type.String()),
});

const featureOf = (obstacle: Refusal | null): Wire<typeof Feature> => ({
  open: obstacle === null,
  reason: obstacle?.code ?? null,
  message: obstacle?.message ?? null,
});

/** A feature whose service is down is closed for now. The rest of the profile still stands. */
function outageAsObstacle(error: unknown): Refusal {
  if (!(error instanceof Unavailable)) throw error;
  return { code: 'service_unavailable', message: 'This is unavailable. Try again soon.' };
}

function outageAsObstacles(error: unknown): ReplyOf<'transfers.sender_refusals'> {
  const outage = outageAsObstacle(error);
  return { transfer: outage, qr_pay: outage };
}

const Me = Type.Object({
  ...Wallet.properties,
  ...Account.properties,
  pending_email: Shape.nullable(Type.String()),
  contact_change: Shape.nullable(ContactChange),
  revoked_application_passwords: RevokedPasswords,
  has_password: Type.Boolean(),
  owed: Type.Object({
    bnpl: Shape.amount,
    shortfall: { ...Shape.amount, description: 'Collected as money arrives.' },
  }),
  kyc_asked: Type.Boolean({ description: 'Whether any feature of the store needs approved KYC.' }),
  features: Type.Object({
    transfers: Feature,
    qr_pay: Feature,
    gifts: Feature,
    money_requests: Feature,
    refund_requests: Feature,
    bnpl: Feature,
    withdrawals: Type.Object({
      ...Feature.properties,
      withdrawable: { ...Shape.amount, description: 'Zero while withdrawals are closed.' },
    }),
  }),
});

@Controller()
export class MeRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @Route({
    name: 'get_me',
    at: 'GET C /me',
    access: 'signed-in',
    summary: 'Show my profile, my balance and what I can do',
    answer: Me,
  })
  async show({ actor, userId }: ApiCall): Promise<Wire<typeof Me>> {
    const [
      settings,
      account,
      wallet,
      kyc,
      refunds,
      bnpl,
      obstacles,
      giftObstacle,
      requestObstacle,
      payoutObstacle,
    ] = await Promise.all([
      this.accounts.settings(),
      this.bus.call('accounts.own_account', { actor }).then(accepted),
      this.bus.call('ledger.wallet', { userId }),
      kycStatuses(this.bus, [userId]),
      this.bus.call('payments.refund_refusal', { userId }).catch(outageAsObstacle),
      this.bus.call('payments.bnpl_refusal', { userId }).catch(outageAsObstacle),
      this.bus.call('transfers.sender_refusals', { userId }).catch(outageAsObstacles),
      this.bus.call('gifts.refusal', { userId }).catch(outageAsObstacle),
      this.bus.call('money-requests.refusal', {}).catch(outageAsObstacle),
      this.bus.call('payments.withdrawal_refusal', { userId }).catch(outageAsObstacle),
    ]);
    const lent = total(wallet.debts.filter(({ kind }) => kind === 'bnpl'));
    return {
      ...walletOf(wallet, account.user, kyc.get(userId), this.currency),
      ...accountOf(account.user),
      pending_email: account.pendingEmail,
      contact_change: account.contactChange && contactChangeOf(account.contactChange),
      revoked_application_passwords: revokedPasswordsOf(account.revokedPasswords),
      has_password: account.hasPassword,
      owed: {
        bnpl: this.currency.toNumber(minor(lent)),
        shortfall: this.currency.toNumber(minor(total(wallet.debts) - lent)),
      },
      kyc_asked: settings.kyc.required_features.length > 0,
      features: {
        transfers: featureOf(obstacles.transfer),
        qr_pay: featureOf(obstacles.qr_pay),
        gifts: featureOf(giftObstacle),
        money_requests: featureOf(requestObstacle),
        refund_requests: featureOf(refunds),
        bnpl: featureOf(bnpl),
        withdrawals: {
          ...featureOf(payoutObstacle),
          withdrawable: payoutObstacle ? 0 : this.currency.toNumber(wallet.cashable),
        },
      },
    };
  }

  @Route({
    name: 'change_me',
    at: 'PATCH C /me',
    access: 'signed-in',
    unknownParameters: 'tolerated',
    summary: 'Change my profile, password or self-lock',
    input: MyChange,
    answer: Me,
  })
  async change(call: ApiCall<MyChange>): Promise<Wire<typeof Me>> {
    const { input, acting, identity } = call;
    accepted(
      await this.bus.call('accounts.change_own_account', {
        ...acting,
        fields: { ...profileIn(input), email: input.email, password: input.password },
        selfLock: input.transfers_disabled,
        currentPassword: input.current_password,
        code: input.otp,
        sessionToken: identity.proof?.kind === 'session' ? identity.proof.token : undefined,
      }),
    );
    return this.show(call);
  }
}

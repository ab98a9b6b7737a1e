import { Body, Controller, Get, Patch } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { AccountsClient } from '@wallet/accounts-client';
import type { Actor, Refusal, ReplyOf, RequestContext, UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency, minor, total } from '@wallet/money';
import { Unavailable } from '@wallet/platform';
import { kycStatuses, walletOf, type Wire } from '@wallet/reports';
import { Caller, CurrentActor, CurrentUserId, SessionToken } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { camelCased } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Roles, UnknownParameters } from '../common/route.decorators';
import { accountOf, contactChangeOf, revokedPasswordsOf } from './customers.dto';
import { ChangeMeDto, featureOf, Me } from './me.dto';

/** A feature whose service is down is closed for now. The rest of the profile still stands. */
function outageAsRefusal(error: unknown): Refusal {
  if (!(error instanceof Unavailable)) throw error;
  return { code: 'service_unavailable', message: 'This is unavailable. Try again soon.' };
}

function outageAsRefusals(error: unknown): ReplyOf<'transfers.sender_refusals'> {
  const outage = outageAsRefusal(error);
  return { transfer: outage, qr_pay: outage };
}

@Controller('wp-json/wkwc_wallet/v1/me')
@Roles('signed-in')
export class MeController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @Get()
  @ApiOperation({ operationId: 'get_me', summary: 'Show my profile, my balance and what I can do' })
  @ApiOkResponse({ schema: Me })
  async show(
    @CurrentActor() actor: Actor,
    @CurrentUserId() userId: UserId,
  ): Promise<Wire<typeof Me>> {
    const { bus, currency } = this;
    const [settings, account, wallet, kyc, refunds, bnpl, sending, gifts, requests, withdrawals] =
      await Promise.all([
        this.accounts.settings(),
        bus.call('accounts.own_account', { actor }).then(unwrap),
        bus.call('ledger.wallet', { userId }),
        kycStatuses(bus, [userId]),
        bus.call('payments.refund_refusal', { userId }).catch(outageAsRefusal),
        bus.call('payments.bnpl_refusal', { userId }).catch(outageAsRefusal),
        bus.call('transfers.sender_refusals', { userId }).catch(outageAsRefusals),
        bus.call('gifts.refusal', { userId }).catch(outageAsRefusal),
        bus.call('money-requests.refusal', {}).catch(outageAsRefusal),
        bus.call('payments.withdrawal_refusal', { userId }).catch(outageAsRefusal),
      ]);
    const lent = total(wallet.debts.filter(({ kind }) => kind === 'bnpl'));
    return {
      ...walletOf(wallet, account.user, kyc.get(userId), currency),
      ...accountOf(account.user),
      pending_email: account.pendingEmail,
      contact_change: account.contactChange && contactChangeOf(account.contactChange),
      revoked_application_passwords: revokedPasswordsOf(account.revokedPasswords),
      has_password: account.hasPassword,
      owed: {
        bnpl: currency.toNumber(minor(lent)),
        shortfall: currency.toNumber(minor(total(wallet.debts) - lent)),
      },
      kyc_asked: settings.kyc.required_features.length > 0,
      features: {
        transfers: featureOf(sending.transfer),
        qr_pay: featureOf(sending.qr_pay),
        gifts: featureOf(gifts),
        money_requests: featureOf(requests),
        refund_requests: featureOf(refunds),
        bnpl: featureOf(bnpl),
        withdrawals: {
          ...featureOf(withdrawals),
          withdrawable: withdrawals ? 0 : currency.toNumber(wallet.cashable),
        },
      },
    };
  }

  @Patch()
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({ operationId: 'change_me', summary: 'Change my profile, password or self-lock' })
  @ApiOkResponse({ schema: Me })
  async change(
    @Body() body: ChangeMeDto,
    @Caller() caller: RequestContext,
    @CurrentUserId() userId: UserId,
    @SessionToken() sessionToken?: string,
  ): Promise<Wire<typeof Me>> {
    const { transfersDisabled: selfLock, currentPassword, otp: code, ...fields } = camelCased(body);
    const change = { ...caller, fields, selfLock, currentPassword, code, sessionToken };
    unwrap(await this.bus.call('accounts.change_own_account', change));
    return this.show(caller.actor, userId);
  }
}

import { Controller } from '@nestjs/common';
import { mapPage, type Page, type PayoutDetails } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import {
  accepted,
  ApiCall,
  Field,
  found,
  type ListCall,
  ListRoute,
  Route,
  type Wire,
} from '../kit';
import {
  Own,
  ownOf,
  Quote,
  quoteOf,
  WithdrawalLookup,
  WithdrawalSearch,
} from './withdrawal-shapes';

class Wanted {
  @Field.amount({ about: 'What leaves the wallet. The fee comes out of it.' }) amount!: Minor;
}

class NewWithdrawal extends Wanted {
  @Field.text({ max: 64, about: 'Such as `bank_transfer` or `paypal`.' }) method!: string;
  @Field.textOrRecord({ max: 2000, about: 'Where the money goes. It is stored encrypted.' })
  details!: PayoutDetails;
  @Field.secret({ optional: true, max: 64, about: 'Leave it out to have one sent.' }) otp?: string;
}

@Controller()
export class OwnWithdrawalRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
  ) {}

  @Route({
    name: 'quote_withdrawal',
    at: 'POST C /withdrawal_quote',
    access: 'signed-in',
    unknownParameters: 'tolerated',
    summary: 'Show the fee and the payout of a withdrawal',
    input: Wanted,
    answer: Quote,
  })
  async quote({ input: { amount }, userId }: ApiCall<Wanted>): Promise<Wire<typeof Quote>> {
    const quote = await this.bus.call('payments.quote_withdrawal', { userId, amount });
    return quoteOf(accepted(quote), this.currency);
  }

  @Route({
    name: 'request_withdrawal',
    at: 'POST C /withdrawals',
    access: 'signed-in',
    summary: 'Ask for a withdrawal, which holds the money',
    input: NewWithdrawal,
    status: 201,
    answer: Own,
  })
  async request({ input, acting, userId }: ApiCall<NewWithdrawal>): Promise<Wire<typeof Own>> {
    const { amount, method, details } = input;
    const request = { ...acting, userId, amount, method, details, code: input.otp || undefined };
    const withdrawal = accepted(await this.bus.call('payments.request_withdrawal', request));
    return ownOf(withdrawal, this.currency);
  }

  @ListRoute({
    name: 'list_my_withdrawals',
    at: 'GET C /withdrawals',
    access: 'signed-in',
    summary: 'List my withdrawals',
    input: WithdrawalSearch,
    item: Own,
  })
  async list(call: ListCall<WithdrawalSearch>): Promise<Page<Wire<typeof Own>>> {
    const { input, calendar, userId, slice } = call;
    const search = { ...calendar.period(input), status: input.status, userId, slice };
    const page = await this.bus.call('payments.withdrawals', search);
    return mapPage(page, (withdrawal) => ownOf(withdrawal, this.currency));
  }

  @Route({
    name: 'get_my_withdrawal',
    at: 'GET C /withdrawals/{id}',
    access: 'signed-in',
    summary: 'Show one of my withdrawals',
    input: WithdrawalLookup,
    answer: Own,
  })
  async show({ input: { id }, userId }: ApiCall<WithdrawalLookup>): Promise<Wire<typeof Own>> {
    const withdrawal = await this.bus.call('payments.withdrawal', { id, ownerId: userId });
    return ownOf(found(withdrawal, 'withdrawal'), this.currency);
  }

  @Route({
    name: 'cancel_withdrawal',
    at: 'POST C /withdrawals/{id}/cancel',
    access: 'signed-in',
    summary: 'Cancel my pending withdrawal, which releases the money',
    input: WithdrawalLookup,
    answer: Own,
  })
  async cancel({ input: { id }, acting }: ApiCall<WithdrawalLookup>): Promise<Wire<typeof Own>> {
    const decision = { ...acting, id, status: 'cancelled' } as const;
    const withdrawal = accepted(await this.bus.call('payments.decide_withdrawal', decision));
    return ownOf(withdrawal, this.currency);
  }
}

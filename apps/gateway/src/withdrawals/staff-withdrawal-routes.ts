import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  mapPage,
  type Page,
  type UserId,
  type Withdrawal,
  type WithdrawalEnd,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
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
  Details,
  Summary,
  summaryOf,
  WithdrawalLookup,
  WithdrawalSearch,
} from './withdrawal-shapes';

class QueueSearch extends WithdrawalSearch {
  @Field.id({ optional: true }) user_id?: UserId;
}

class Verdict extends WithdrawalLookup {
  @Field.text({ optional: true, max: 1000, about: 'The customer sees it.' }) note?: string;
}

class Approval extends Verdict {
  @Field.text({ optional: true, about: "The bank's or provider's id for the payout." })
  payout_reference?: string;
}

const Full = Type.Object({ ...Summary.properties, details: Details });

@Controller()
export class StaffWithdrawalRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @ListRoute({
    name: 'list_withdrawals',
    at: 'GET A /withdrawals',
    access: 'staff',
    permission: 'withdrawals:read',
    summary: 'List withdrawals, without their details',
    input: QueueSearch,
    item: Summary,
  })
  async list(call: ListCall<QueueSearch>): Promise<Page<Wire<typeof Summary>>> {
    const { status, user_id: userId } = call.input;
    const search = { ...call.calendar.period(call.input), status, userId, slice: call.slice };
    const page = await this.bus.call('payments.withdrawals', search);
    const owners = await this.accounts.usersById(page.items.map((item) => item.userId));
    return mapPage(page, (item) => summaryOf(item, owners.get(item.userId), this.currency));
  }

  @Route({
    name: 'get_withdrawal',
    at: 'GET A /withdrawals/{id}',
    access: 'staff',
    permission: ['withdrawals:read', 'payout_details:read'],
    summary: 'Show a withdrawal, and where its money goes',
    input: WithdrawalLookup,
    answer: Full,
  })
  async show({ input: { id } }: ApiCall<WithdrawalLookup>): Promise<Wire<typeof Full>> {
    const withdrawal = found(await this.bus.call('payments.withdrawal', { id }), 'withdrawal');
    return { ...(await this.summary(withdrawal)), details: withdrawal.details };
  }

  @Route({
    name: 'approve_withdrawal',
    at: 'POST A /withdrawals/{id}/approve',
    access: 'staff',
    permission: 'withdrawals:write',
    summary: 'Approve a withdrawal, which takes the money and records the payout',
    input: Approval,
    answer: Summary,
  })
  approve(call: ApiCall<Approval>): Promise<Wire<typeof Summary>> {
    return this.decide(call, 'approved');
  }

  @Route({
    name: 'reject_withdrawal',
    at: 'POST A /withdrawals/{id}/reject',
    access: 'staff',
    permission: 'withdrawals:write',
    summary: 'Reject a withdrawal, which releases the money',
    input: Verdict,
    answer: Summary,
  })
  reject(call: ApiCall<Verdict>): Promise<Wire<typeof Summary>> {
    return this.decide(call, 'rejected');
  }

  private async decide(
    { input, acting }: ApiCall<Approval>,
    status: WithdrawalEnd,
  ): Promise<Wire<typeof Summary>> {
    const { id, note, payout_reference: payoutReference } = input;
    const decision = { ...acting, id, status, note, payoutReference };
    return this.summary(accepted(await this.bus.call('payments.decide_withdrawal', decision)));
  }

  private async summary(withdrawal: Withdrawal): Promise<Wire<typeof Summary>> {
    const owner = await this.accounts.find({ id: withdrawal.userId });
    return summaryOf(withdrawal, owner, this.currency);
  }
}

import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { type Page, transferNumberOf, type UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import { StaffTables, StaffTransfer } from '@wallet/reports';
import {
  accepted,
  ApiCall,
  Field,
  found,
  type ListCall,
  ListRoute,
  PeriodPaging,
  Route,
  Shape,
  type Wire,
} from '../kit';
import { LONGEST_NOTE, Transfer, transferOf } from './transfer-shapes';

class NewTransfer {
  @Field.email() recipient_email!: string;
  @Field.amount() amount!: Minor;
  @Field.text({ optional: true, max: LONGEST_NOTE }) note?: string;
  @Field.secret({ optional: true, max: 64, about: 'Leave it out to have one sent.' }) otp?: string;
  @Field.id({ optional: true, about: 'For staff: whose money to send.' }) sender_id?: UserId;
}

class TransferLookup {
  @Field.text() transfer_id!: string;
}

class TransferSearch extends PeriodPaging {
  @Field.id({ optional: true, about: 'The sender or the recipient.' }) user_id?: UserId;
}

const StoredTransfer = Type.Object({
  ...Transfer.properties,
  status: Type.Literal('completed'),
  note: Shape.nullable(Type.String()),
});

@Controller()
export class TransferRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
    private readonly tables: StaffTables,
  ) {}

  @Route({
    name: 'create_transfer',
    at: 'POST P /transfers',
    access: 'signed-in',
    permission: 'transfers:write',
    summary: 'Send money to another customer',
    input: NewTransfer,
    answer: Transfer,
  })
  async create({ input, acting }: ApiCall<NewTransfer>): Promise<Wire<typeof Transfer>> {
    const result = await this.bus.call('transfers.send', {
      actor: acting.actor,
      idempotency: acting.idempotency,
      senderId: input.sender_id,
      recipient: { email: input.recipient_email },
      amount: input.amount,
      note: input.note || undefined,
      code: input.otp || undefined,
    });
    return transferOf(accepted(result), acting.actor, this.currency);
  }

  @Route({
    name: 'get_transfer',
    at: 'GET P /transfers/{transfer_id}',
    access: 'signed-in',
    permission: 'transfers:read',
    summary: 'Show a transfer to one of its parties, or to staff',
    input: TransferLookup,
    answer: StoredTransfer,
  })
  async show({
    input,
    actor: viewer,
  }: ApiCall<TransferLookup>): Promise<Wire<typeof StoredTransfer>> {
    const number = found(transferNumberOf(input.transfer_id), 'transfer');
    const transfer = found(await this.bus.call('ledger.transfer', { number, viewer }), 'transfer');
    return {
      ...transferOf(transfer, viewer, this.currency),
      status: 'completed',
      note: transfer.note,
    };
  }

  @ListRoute({
    name: 'list_transfers',
    at: 'GET A /transfers',
    access: 'staff',
    permission: 'transfers:read',
    summary: 'List every transfer',
    input: TransferSearch,
    item: StaffTransfer,
  })
  list({
    input,
    calendar,
    slice,
  }: ListCall<TransferSearch>): Promise<Page<Wire<typeof StaffTransfer>>> {
    return this.tables.transfers({ ...calendar.period(input), userId: input.user_id, slice });
  }
}

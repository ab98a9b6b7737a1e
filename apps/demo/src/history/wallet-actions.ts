import { randomUUID } from 'node:crypto';
import type { KycDecision } from '@wallet/contracts';
import { type Minor, minor } from '@wallet/money';
import { DAY } from '@wallet/platform';
import { DEMO_PASSWORD, type SeedUser } from '../seed-users';
import { type SeedContext, succeeded } from './seed-context';
import { sampleIdCard } from './sample-id-card';

const amountOf = (cents: number): Minor => minor(BigInt(cents));

/** What customers and staff do in the wallet itself. Amounts are in cents. */
export class WalletActions {
  constructor(private readonly context: SeedContext) {}

  async changeSettings(patch: object): Promise<void> {
    await succeeded(
      this.context.bus.call('accounts.change_settings', { ...this.context.staff(), patch }),
    );
  }

  async signUp({ id: userId, ...profile }: SeedUser): Promise<void> {
    const fields = { ...profile, password: DEMO_PASSWORD, bnplEligible: true };
    await succeeded(
      this.context.bus.call('accounts.create_customer', {
        ...this.context.staff(),
        userId,
        fields,
      }),
    );
  }

  async grant({ id }: SeedUser, cents: number, note: string, forDays?: number): Promise<void> {
    await succeeded(
      this.context.bus.call('ledger.adjust', {
        ...this.context.staff(),
        direction: 'credit',
        userId: id,
        amount: amountOf(cents),
        note,
        expiresAt: forDays ? this.context.clock.date(forDays * DAY).toISOString() : undefined,
      }),
    );
  }

  async send(from: SeedUser, { id }: SeedUser, cents: number, note: string): Promise<void> {
    const transfer = { recipient: { id }, amount: amountOf(cents), note };
    await succeeded(
      this.context.bus.call('transfers.send', { ...this.context.customer(from), ...transfer }),
    );
  }

  async give(from: SeedUser, to: SeedUser, cents: number): Promise<void> {
    const gift = { recipientEmail: to.email, amount: amountOf(cents) };
    await succeeded(
      this.context.bus.call('gifts.send', { ...this.context.customer(from), ...gift }),
    );
  }

  /** Without an `ending`, the request stays pending. */
  async request(
    requester: SeedUser,
    payer: SeedUser,
    cents: number,
    message: string,
    ending?: 'accept' | 'decline' | 'cancel',
  ): Promise<void> {
    const { context } = this;
    const request = { recipientEmail: payer.email, amount: amountOf(cents), message };
    const { id } = await succeeded(
      context.bus.call('money-requests.create', { ...context.customer(requester), ...request }),
    );
    if (!ending) return;
    const caller = context.customer(ending === 'cancel' ? requester : payer);
    await succeeded(context.bus.call(`money-requests.${ending}`, { ...caller, id }));
  }

  async submitKyc(person: SeedUser, review?: Pick<KycDecision, 'status' | 'note'>): Promise<void> {
    const { context } = this;
    const upload = { uploadId: randomUUID(), userId: person.id };
    const content = sampleIdCard().toString('base64');
    await succeeded(context.bus.call('kyc.stage_file', { ...upload, position: 1, content }));
    const identity = {
      fullName: `${person.firstName} ${person.lastName}`,
      documentType: 'national_id',
      documentNumber: `SPECIMEN-${person.id}`,
    };
    const { id } = await succeeded(
      context.bus.call('kyc.submit', {
        ...context.customer(person),
        ...upload,
        identity,
        fileCount: 1,
      }),
    );
    if (review)
      await succeeded(context.bus.call('kyc.review', { ...context.staff(), id, ...review }));
  }

  /** With a `payoutReference`, staff approve it. */
  async withdraw(person: SeedUser, cents: number, payoutReference?: string): Promise<void> {
    const { context } = this;
    const { id } = await succeeded(
      context.bus.call('payments.request_withdrawal', {
        ...context.customer(person),
        userId: person.id,
        amount: amountOf(cents),
        method: 'bank_transfer',
        details: { iban: 'DE89370400440532013000' },
      }),
    );
    if (!payoutReference) return;
    const decision = { id, status: 'approved', payoutReference } as const;
    await succeeded(
      context.bus.call('payments.decide_withdrawal', { ...context.staff(), ...decision }),
    );
  }

  /** With a `note`, staff approve it. */
  async requestRefund(
    person: SeedUser,
    asked: { orderId: number; cents: number; reason: string; note?: string },
  ): Promise<void> {
    const { context } = this;
    const { orderId, cents, reason, note } = asked;
    const request = { userId: person.id, orderId, amount: amountOf(cents), reason };
    const { id } = await succeeded(
      context.bus.call('payments.request_refund', { ...context.customer(person), ...request }),
    );
    if (note)
      await succeeded(
        context.bus.call('payments.approve_refund', { ...context.staff(), id, note }),
      );
  }

  async repay(person: SeedUser): Promise<void> {
    await succeeded(
      this.context.bus.call('payments.repay', {
        ...this.context.customer(person),
        userId: person.id,
      }),
    );
  }
}

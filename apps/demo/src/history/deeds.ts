import { randomUUID } from 'node:crypto';
import type { KycDecision } from '@wallet/contracts';
import { type Minor, minor } from '@wallet/money';
import { DAY } from '@wallet/platform';
import { DEMO_PASSWORD, type Person } from '../people';
import { type Cast, succeeded } from './cast';
import { specimenCard } from './specimen';

const amountOf = (cents: number): Minor => minor(BigInt(cents));

/** What customers and staff do in the wallet itself. Amounts are in cents. */
export class Deeds {
  constructor(private readonly cast: Cast) {}

  async changeSettings(patch: object): Promise<void> {
    await succeeded(
      this.cast.bus.call('accounts.change_settings', { ...this.cast.staff(), patch }),
    );
  }

  async join({ id: userId, ...profile }: Person): Promise<void> {
    const fields = { ...profile, password: DEMO_PASSWORD, bnplEligible: true };
    await succeeded(
      this.cast.bus.call('accounts.create_customer', { ...this.cast.staff(), userId, fields }),
    );
  }

  async grant({ id }: Person, cents: number, note: string, forDays?: number): Promise<void> {
    await succeeded(
      this.cast.bus.call('ledger.adjust', {
        ...this.cast.staff(),
        direction: 'credit',
        userId: id,
        amount: amountOf(cents),
        note,
        expiresAt: forDays ? this.cast.clock.date(forDays * DAY).toISOString() : undefined,
      }),
    );
  }

  async send(from: Person, { id }: Person, cents: number, note: string): Promise<void> {
    const transfer = { recipient: { id }, amount: amountOf(cents), note };
    await succeeded(
      this.cast.bus.call('transfers.send', { ...this.cast.customer(from), ...transfer }),
    );
  }

  async give(from: Person, to: Person, cents: number): Promise<void> {
    const gift = { recipientEmail: to.email, amount: amountOf(cents) };
    await succeeded(this.cast.bus.call('gifts.send', { ...this.cast.customer(from), ...gift }));
  }

  /** Without an `ending`, the request stays pending. */
  async request(
    requester: Person,
    payer: Person,
    cents: number,
    message: string,
    ending?: 'accept' | 'decline' | 'cancel',
  ): Promise<void> {
    const { cast } = this;
    const request = { recipientEmail: payer.email, amount: amountOf(cents), message };
    const { id } = await succeeded(
      cast.bus.call('money-requests.create', { ...cast.customer(requester), ...request }),
    );
    if (!ending) return;
    const acting = cast.customer(ending === 'cancel' ? requester : payer);
    await succeeded(cast.bus.call(`money-requests.${ending}`, { ...acting, id }));
  }

  async proveIdentity(
    person: Person,
    review?: Pick<KycDecision, 'status' | 'note'>,
  ): Promise<void> {
    const { cast } = this;
    const upload = { uploadId: randomUUID(), userId: person.id };
    const content = specimenCard().toString('base64');
    await succeeded(cast.bus.call('kyc.stage_file', { ...upload, position: 1, content }));
    const identity = {
      fullName: `${person.firstName} ${person.lastName}`,
      documentType: 'national_id',
      documentNumber: `SPECIMEN-${person.id}`,
    };
    const { id } = await succeeded(
      cast.bus.call('kyc.submit', { ...cast.customer(person), ...upload, identity, fileCount: 1 }),
    );
    if (review) await succeeded(cast.bus.call('kyc.review', { ...cast.staff(), id, ...review }));
  }

  /** With a `payoutReference`, staff approve it. */
  async withdraw(person: Person, cents: number, payoutReference?: string): Promise<void> {
    const { cast } = this;
    const { id } = await succeeded(
      cast.bus.call('payments.request_withdrawal', {
        ...cast.customer(person),
        userId: person.id,
        amount: amountOf(cents),
        method: 'bank_transfer',
        details: { iban: 'DE89370400440532013000' },
      }),
    );
    if (!payoutReference) return;
    const decision = { id, status: 'approved', payoutReference } as const;
    await succeeded(cast.bus.call('payments.decide_withdrawal', { ...cast.staff(), ...decision }));
  }

  /** With a `note`, staff approve it. */
  async askRefund(
    person: Person,
    asked: { orderId: number; cents: number; reason: string; note?: string },
  ): Promise<void> {
    const { cast } = this;
    const { orderId, cents, reason, note } = asked;
    const request = { userId: person.id, orderId, amount: amountOf(cents), reason };
    const { id } = await succeeded(
      cast.bus.call('payments.request_refund', { ...cast.customer(person), ...request }),
    );
    if (note)
      await succeeded(cast.bus.call('payments.approve_refund', { ...cast.staff(), id, note }));
  }

  async repay(person: Person): Promise<void> {
    await succeeded(
      this.cast.bus.call('payments.repay', { ...this.cast.customer(person), userId: person.id }),
    );
  }
}

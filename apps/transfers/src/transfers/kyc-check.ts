import { Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import { type KycParty, refuse, type Refused, type Transfer } from '@wallet/contracts';
import { Unavailable } from '@wallet/platform';

const KYC_DOWN = refuse(
  'service_unavailable',
  'Identity checks are unavailable just now, so nothing can be sent. Try again later.',
  { retryAfterSeconds: 5 },
);

type Payment = Pick<Transfer, 'type' | 'senderId'> & Partial<Pick<Transfer, 'recipientId'>>;

/** Asks whether the parties to a payment have the verified identity that the store requires. */
@Injectable()
export class KycCheck {
  constructor(private readonly accounts: AccountsClient) {}

  /** An outage is a refusal here, so that a repeat can still be given its key's first answer. */
  async refusalFor({ type, senderId, recipientId }: Payment): Promise<Refused | undefined> {
    const parties: KycParty[] = [{ userId: senderId, party: 'sender' }];
    if (recipientId !== undefined) parties.push({ userId: recipientId, party: 'recipient' });
    try {
      const refused = await this.accounts.kycRefusal('transfer', parties);
      if (refused || type !== 'qr_pay') return refused;
      return await this.accounts.kycRefusal('qr_pay', parties);
    } catch (error) {
      if (error instanceof Unavailable) return KYC_DOWN;
      throw error;
    }
  }
}

import { Controller } from '@nestjs/common';
import type { Payee, RequestOf } from '@wallet/contracts';
import { Bus, Directory, Handles } from '@wallet/messaging';
import { payeeOf } from './payee';

/** Together these keep a search among everyone from being a list of everyone. */
const MOST_SUGGESTIONS = 10;
const SHORTEST_OPEN_SEARCH = 3;

@Controller()
export class Recipients {
  constructor(
    private readonly bus: Bus,
    private readonly directory: Directory,
  ) {}

  @Handles('transfers.recipients')
  async suggest({ userId, search }: RequestOf<'transfers.recipients'>): Promise<Payee[]> {
    const { enabled, recipient_lookup: lookup } = (await this.directory.settings()).transfers;
    if (!enabled || lookup === 'off') return [];

    const query = { search, except: userId, limit: MOST_SUGGESTIONS };
    const among = await this.bus.call('ledger.contacts', { userId });
    const isOpen = lookup === 'all' && search.length >= SHORTEST_OPEN_SEARCH;
    const [contacts, anyone] = await Promise.all([
      this.bus.call('accounts.complete', { ...query, among }),
      isOpen ? this.bus.call('accounts.complete', query) : [],
    ]);
    const strangers = anyone.filter(({ id }) => !among.includes(id));
    return [...contacts, ...strangers].slice(0, MOST_SUGGESTIONS).map(payeeOf);
  }
}

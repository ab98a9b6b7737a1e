import { Controller } from '@nestjs/common';
import { ok, type ReplyOf, type RequestOf, type UserId } from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, Handles } from '@wallet/messaging';
import { LRUCache } from 'lru-cache';
import { LookupLimit } from './lookup-limit';
import { payeeOf } from './payee';

/** Together these keep a search of all customers from being used to list them. */
const MAX_SUGGESTIONS = 10;
const MIN_OPEN_SEARCH_LENGTH = 3;

@Controller()
export class RecipientsController {
  private readonly lastEmptySearches = new LRUCache<UserId, string>({ max: 10_000 });

  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly lookupLimit: LookupLimit,
  ) {}

  @Handles('transfers.find_recipient')
  find({
    actor,
    recipient,
  }: RequestOf<'transfers.find_recipient'>): Promise<ReplyOf<'transfers.find_recipient'>> {
    return this.lookupLimit.find(actor, recipient);
  }

  @Handles('transfers.recipients')
  async suggest({
    actor,
    userId,
    search,
  }: RequestOf<'transfers.recipients'>): Promise<ReplyOf<'transfers.recipients'>> {
    const { enabled, recipient_lookup: lookup } = (await this.accounts.settings()).transfers;
    if (!enabled || lookup === 'off') return ok([]);

    const query = { search, except: userId, limit: MAX_SUGGESTIONS };
    const among = await this.bus.call('ledger.contacts', { userId });
    const contacts = await this.bus.call('accounts.complete', { ...query, among });
    if (lookup !== 'all' || search.length < MIN_OPEN_SEARCH_LENGTH)
      return ok(contacts.map(payeeOf));

    const searching = this.bus.call('accounts.complete', query);
    const isMiss = searching.then(
      (found) => found.length + contacts.length === 0 && this.recordEmptySearch(userId, search),
    );
    const [anyone, tooMany] = await Promise.all([searching, this.lookupLimit.check(actor, isMiss)]);
    if (tooMany) return contacts.length > 0 ? ok(contacts.map(payeeOf)) : tooMany;
    const strangers = anyone.filter(({ id }) => !among.includes(id));
    return ok([...contacts, ...strangers].slice(0, MAX_SUGGESTIONS).map(payeeOf));
  }

  /** False if the text only extends one that found nobody: that reveals nothing, and is no new miss. */
  private recordEmptySearch(userId: UserId, search: string): boolean {
    const last = this.lastEmptySearches.get(userId);
    if (last !== undefined && search.startsWith(last)) return false;
    this.lastEmptySearches.set(userId, search);
    return true;
  }
}

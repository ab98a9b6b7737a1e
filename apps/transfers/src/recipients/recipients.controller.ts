import { Controller } from '@nestjs/common';
import { ok, type ReplyOf, type RequestOf, type UserId } from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, Handles } from '@wallet/messaging';
import { LRUCache } from 'lru-cache';
import { GuessLimit } from './guess-limit';
import { payeeOf } from './payee';

/** Together these keep a search among everyone from being a list of everyone. */
const MOST_SUGGESTIONS = 10;
const SHORTEST_OPEN_SEARCH = 3;

@Controller()
export class Recipients {
  private readonly lastEmptySearches = new LRUCache<UserId, string>({ max: 10_000 });

  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly guessLimit: GuessLimit,
  ) {}

  @Handles('transfers.find_recipient')
  find({
    actor,
    recipient,
  }: RequestOf<'transfers.find_recipient'>): Promise<ReplyOf<'transfers.find_recipient'>> {
    return this.guessLimit.find(actor, recipient);
  }

  @Handles('transfers.recipients')
  async suggest({
    actor,
    userId,
    search,
  }: RequestOf<'transfers.recipients'>): Promise<ReplyOf<'transfers.recipients'>> {
    const { enabled, recipient_lookup: lookup } = (await this.accounts.settings()).transfers;
    if (!enabled || lookup === 'off') return ok([]);

    const query = { search, except: userId, limit: MOST_SUGGESTIONS };
    const among = await this.bus.call('ledger.contacts', { userId });
    const contacts = await this.bus.call('accounts.complete', { ...query, among });
    if (lookup !== 'all' || search.length < SHORTEST_OPEN_SEARCH) return ok(contacts.map(payeeOf));

    const searching = this.bus.call('accounts.complete', query);
    const isMiss = searching.then(
      (found) => found.length + contacts.length === 0 && this.noteEmpty(userId, search),
    );
    const [anyone, tooMany] = await Promise.all([searching, this.guessLimit.judge(actor, isMiss)]);
    if (tooMany) return contacts.length > 0 ? ok(contacts.map(payeeOf)) : tooMany;
    const strangers = anyone.filter(({ id }) => !among.includes(id));
    return ok([...contacts, ...strangers].slice(0, MOST_SUGGESTIONS).map(payeeOf));
  }

  /** False if the customer has only typed on after a text that found nobody, which tells them nothing. */
  private noteEmpty(userId: UserId, search: string): boolean {
    const last = this.lastEmptySearches.get(userId);
    if (last !== undefined && search.startsWith(last)) return false;
    this.lastEmptySearches.set(userId, search);
    return true;
  }
}

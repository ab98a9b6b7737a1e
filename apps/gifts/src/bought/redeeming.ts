import { Controller } from '@nestjs/common';
import { entriesIn, ok, refuse, type ReplyOf, type RequestOf } from '@wallet/contracts';
import { Handles, Sagas } from '@wallet/messaging';
import { isWaiting } from '../bought-gifts/gift.entity';
import { HeldCodes } from '../bought-gifts/gift-codes.service';
import { Moves } from '../bought-gifts/move.rules';

const SPENT = refuse('invalid_state', 'This gift has already been claimed, or was withdrawn.');

@Controller()
export class Redeeming {
  constructor(
    private readonly sagas: Sagas,
    private readonly moves: Moves,
    private readonly codes: HeldCodes,
  ) {}

  @Handles('gifts.redeem')
  async redeem(request: RequestOf<'gifts.redeem'>): Promise<ReplyOf<'gifts.redeem'>> {
    const { userId, code } = request;
    const outcome =
      (await this.sagas.recall(request)) ??
      (await this.moves.run(request, { do: 'deliver', userId }, async (transaction) => {
        const found = await this.codes.lookUp(transaction, userId, code);
        return found.ok && !isWaiting(found.value) ? SPENT : found;
      }));
    if (!outcome.ok) return outcome;
    // Any further entries collect a shortfall.
    const [credit, ...collected] = entriesIn(outcome.value);
    if (!credit) throw new Error('The outcome of a redemption holds no entry');
    return ok({ amount: credit.amount, balanceAfter: (collected.at(-1) ?? credit).balanceAfter });
  }
}

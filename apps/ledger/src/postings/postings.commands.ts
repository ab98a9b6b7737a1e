// The ways into the aggregate: change it, try a change, and look at it.
import { Command, CommandHandler, Query, QueryHandler } from '@nestjs/cqrs';
import {
  type Instruction,
  type LedgerCommand,
  ok,
  refusedAgain,
  type Outcome,
  type Result,
  type SealedNote,
  SYSTEM,
  type UsedCap,
  type UserId,
  type VelocityCap,
  type WalletView,
} from '@wallet/contracts';
import { Currency, minor } from '@wallet/money';
import { Clock, currentContext } from '@wallet/platform';
import { decide } from '../core/decide';
import { viewOf } from '../core/wallet';
import { Notes } from '../notes/notes';
import { Journal } from '../stream/journal';
import { Writer } from '../stream/writer';

export class Post extends Command<Outcome> {
  constructor(readonly command: LedgerCommand) {
    super();
  }
}

function noteOwner(instruction: Instruction): UserId | undefined {
  if (instruction.do === 'transfer') return instruction.senderId;
  return 'userId' in instruction ? instruction.userId : undefined;
}

@CommandHandler(Post)
export class PostHandler {
  constructor(
    private readonly writer: Writer,
    private readonly notes: Notes,
    private readonly currency: Currency,
  ) {}

  execute({ command }: Post): Promise<Outcome> {
    const ownerId = command.noteOwnerId ?? noteOwner(command.instruction);
    return command.note && ownerId
      ? this.notes.seal(ownerId, command.note).then((note) => this.submit(command, note))
      : this.submit(command);
  }

  private submit(command: LedgerCommand, note?: SealedNote): Promise<Outcome> {
    const { deadline = Infinity } = currentContext();
    const { key, request, actor, instruction, reference, orderId, quiet } = command;
    const currency = this.currency.code;
    return this.writer.submit(
      { key, request, actor, instruction, reference, orderId, quiet, note, currency },
      () => Date.now() > deadline,
    );
  }
}

export class TryOut extends Query<Result<null>> {
  constructor(readonly instruction: Instruction) {
    super();
  }
}

@QueryHandler(TryOut)
export class TryOutHandler {
  constructor(
    private readonly journal: Journal,
    private readonly clock: Clock,
    private readonly currency: Currency,
  ) {}

  async execute({ instruction }: TryOut): Promise<Result<null>> {
    await this.journal.sync();
    const command = { key: '', actor: SYSTEM, currency: this.currency.code, instruction };
    const event = decide(this.journal.book, command, this.clock.now());
    return event.type === 'Refused' ? refusedAgain(event.refusal) : ok(null);
  }
}

/** All the wallets as of one moment. */
export class ViewWallets<Ids extends readonly UserId[]> extends Query<{
  [Index in keyof Ids]: WalletView;
}> {
  constructor(readonly userIds: Ids) {
    super();
  }
}

@QueryHandler(ViewWallets)
export class ViewWalletsHandler {
  constructor(
    private readonly journal: Journal,
    private readonly clock: Clock,
  ) {}

  async execute({ userIds }: ViewWallets<readonly UserId[]>): Promise<WalletView[]> {
    await this.journal.sync();
    const { book } = this.journal;
    const now = Math.max(this.clock.now(), book.totals.lastEventAt);
    return userIds.map((userId) => viewOf(userId, book.wallet(userId), now));
  }
}

export class ViewCapsUsed extends Query<UsedCap[]> {
  constructor(
    readonly userId: UserId,
    readonly caps: readonly VelocityCap[],
  ) {
    super();
  }
}

@QueryHandler(ViewCapsUsed)
export class ViewCapsUsedHandler {
  constructor(
    private readonly journal: Journal,
    private readonly clock: Clock,
  ) {}

  async execute({ userId, caps }: ViewCapsUsed): Promise<UsedCap[]> {
    await this.journal.sync();
    const { book } = this.journal;
    const now = Math.max(this.clock.now(), book.totals.lastEventAt);
    return caps.map((cap) => {
      const { count, amount } = book.wallet(userId).spending.since(now - cap.windowSeconds * 1000);
      return { ...cap, count, amount: minor(amount) };
    });
  }
}

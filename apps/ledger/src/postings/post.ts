import { Controller } from '@nestjs/common';
import { CommandBus, CommandHandler } from '@nestjs/cqrs';
import type { Instruction, LedgerCommand, Outcome, SealedNote, UserId } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { currentContext } from '@wallet/platform';
import { CallCommand } from '../bus-call';
import { isUserId } from '../core/well-formed';
import { Notes } from '../notes/notes';
import { Writer } from '../stream/writer';

/** The one way to change the book. */
export class Post extends CallCommand<'ledger.post'> {}

@Controller()
export class PostController {
  constructor(private readonly commands: CommandBus) {}

  @Handles('ledger.post')
  post(command: LedgerCommand): Promise<Outcome> {
    return this.commands.execute(new Post(command));
  }
}

function defaultNoteOwner(instruction: Instruction): UserId | undefined {
  if (instruction.do === 'transfer') return instruction.senderId;
  return 'userId' in instruction ? instruction.userId : undefined;
}

/** Encrypts the command's note, and queues the command for the writer. */
@CommandHandler(Post)
export class PostHandler {
  constructor(
    private readonly writer: Writer,
    private readonly notes: Notes,
    private readonly currency: Currency,
  ) {}

  async execute({ request: command }: Post): Promise<Outcome> {
    const { key, request, actor, instruction, reference, orderId, quiet } = command;
    const { deadline = Infinity } = currentContext();
    const note = command.note ? await this.seal(command.note, command) : undefined;
    const currency = this.currency.code;
    return this.writer.submit(
      { key, request, actor, instruction, reference, orderId, quiet, note, currency },
      () => Date.now() > deadline,
    );
  }

  /** An id that is out of range would fail in the database, before the writer could refuse it. */
  private async seal(note: string, command: LedgerCommand): Promise<SealedNote | undefined> {
    const ownerId = command.noteOwnerId ?? defaultNoteOwner(command.instruction);
    return ownerId && isUserId(ownerId) ? this.notes.seal(ownerId, note) : undefined;
  }
}

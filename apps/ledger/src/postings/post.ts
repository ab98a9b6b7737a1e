import { Controller } from '@nestjs/common';
import { CommandBus, CommandHandler } from '@nestjs/cqrs';
import type { Instruction, LedgerCommand, Outcome, UserId } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { currentContext } from '@wallet/platform';
import { CallCommand } from '../bus-call';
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
    const ownerId = command.noteOwnerId ?? defaultNoteOwner(instruction);
    const note = command.note && ownerId ? await this.notes.seal(ownerId, command.note) : undefined;
    const currency = this.currency.code;
    return this.writer.submit(
      { key, request, actor, instruction, reference, orderId, quiet, note, currency },
      () => Date.now() > deadline,
    );
  }
}

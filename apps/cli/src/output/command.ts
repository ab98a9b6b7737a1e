import { Command, Option } from 'commander';
import { wholeNumber } from './arguments';
import { FORMATS } from './formats';

/** Commander's command, with the options and the help that most of ours share. */
export class WalletCommand extends Command {
  override createCommand(name?: string): WalletCommand {
    return new WalletCommand(name);
  }

  formatOption(): this {
    return this.addOption(
      new Option('--format <format>', 'how to print the result').choices(FORMATS).default('table'),
    );
  }

  limitOption(): this {
    return this.option('--limit <count>', 'how many to show, newest first', wholeNumber, 20);
  }

  /** Each line is what follows `wallet`. */
  examples(...lines: string[]): this {
    return this.addHelpText('after', ['\nExamples:', ...lines].join('\n  wallet '));
  }
}

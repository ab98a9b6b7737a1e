import type { Command } from 'commander';
import { A, withStore } from '../connection';
import {
  examples,
  Failure,
  formatOption,
  type Formatted,
  printRecord,
  printRows,
  tell,
} from '../output';

const COLUMNS = ['consumer', 'position', 'failed_at', 'error'];

export function addSetAsideCommands(program: Command): void {
  const setAside = program
    .command('set-aside')
    .description('look after the events that could not be handled');
  setAside
    .command('list')
    .description('list them, each with its latest error')
    .addOption(formatOption())
    .addHelpText('after', examples('set-aside list'))
    .action(async ({ format }: Formatted) => {
      const { total, events } = await withStore((store) =>
        store.get<{ total: number; events: object[] }>(`${A}/set_aside`),
      );
      printRows(format, events, COLUMNS);
      if (total > events.length) tell(`These are the oldest of ${total}.`);
    });
  setAside
    .command('retry')
    .description('try them all again, once their cause is mended')
    .addOption(formatOption())
    .addHelpText('after', examples('set-aside retry'))
    .action(async ({ format }: Formatted) => {
      const tried = await withStore((store) =>
        store.post<{ failed: number }>(`${A}/set_aside/retry`, {}, { patient: true }),
      );
      printRecord(format, tried);
      if (tried.failed > 0)
        throw new Failure('Some events failed again. "wallet set-aside list" says why.');
    });
}

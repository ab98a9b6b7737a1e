import { type Clock, Config, StartupError, Unavailable } from '@wallet/platform';
import { Option } from 'commander';
import type { WalletCommand } from '../output';

const DESTINATIONS = {
  eventstore: { kind: 'eventstoredb', name: 'EventStoreDB', start: 'with' },
  postgres: { kind: 'postgres', name: 'PostgreSQL', start: 'without' },
} as const;

type Destination = keyof typeof DESTINATIONS;

export function addLedgerCommands(program: WalletCommand, clock: Clock): void {
  program
    .command('ledger')
    .description("look after the ledger's stream")
    .command('copy')
    .description('copy the ledger to another event store, verify it, and make that its home')
    .addOption(
      new Option('--to <store>', 'the new home')
        .choices(Object.keys(DESTINATIONS))
        .makeOptionMandatory(),
    )
    .examples('ledger copy --to=eventstore')
    .action(({ to }: { to: Destination }) => copy(to, new Config(process.env), clock));
}

async function copy(to: Destination, config: Config, clock: Clock): Promise<void> {
  const { kind, name, start } = DESTINATIONS[to];
  const { moveLedger } = await import('@wallet/ledger');
  const { withLedgerTables } = await import('./stopped-ledger');
  try {
    const onStep = (step: string): void => console.log(`${step}…`);
    const moved = await withLedgerTables(config, clock, (parts) =>
      moveLedger(kind, { ...parts, onStep }),
    );
    if (!moved) return console.log(`The ledger already lives in ${name}.`);
    console.log(
      `The ledger now lives in ${name}: ${moved.events} events, head ${moved.head ?? 'none'}.`,
    );
    console.log(`Start it ${start} EVENTSTORE_URL.`);
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    throw new StartupError(`${error.message}. Run the command again to carry on.`);
  }
}

import { Keyring } from '@wallet/platform';
import { Network } from '../fakes/bus';
import { Table } from '../fakes/database';
import { MemoryEventStore } from '../fakes/event-store';
import { Schema } from '../fakes/tables';
import { Process, type Role } from '../world/process';
import type { World } from '../world/world';

export const keyring = new Keyring(['the secret of every simulated store']);

/** What outlives a crash: the stores, the tables and the network. */
export class DurableState {
  readonly network: Network;
  readonly store = new MemoryEventStore();
  readonly indexedKeys: string[] = [];
  snapshot;

  readonly service = new Schema();
  /** Money requests and withdrawals. One without a row is `new`. */
  readonly records = new Table<{ state: string; isClaimed: boolean }>();
  /** For each operation, how its claims were finished. */
  readonly finishes = new Table<string[]>();

  readonly consumer = new Schema();
  /** For each source, the events that had their effect. */
  readonly handled = new Table<unknown[]>();

  readonly processes = new Map<string, Process>();

  constructor(readonly world: World) {
    this.network = new Network(world);
  }

  /** Runs one or two replicas of a program, and starts each again after a crash. */
  keepRunning(role: Role, main: (durable: DurableState, process: Process) => void): void {
    const { world } = this;
    const start = (name: string) => {
      const process = new Process(world, role, name);
      this.processes.set(name, process);
      process.onCrash.push(() => world.after(world.longDelay(), () => start(name)));
      main(this, process);
    };
    start(`${role} 1`);
    if (world.random.chance(0.7)) start(`${role} 2`);
  }
}

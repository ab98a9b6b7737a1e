import {
  assertOutsideTransaction,
  currentContext,
  runInContext,
  Unavailable,
} from '@wallet/platform';
import type { Process } from '../world/process';
import type { World } from '../world/world';

export const TIMEOUT_MS = 2000;

const MESSAGE = { lost: 'message lost', late: 'message late' } as const;
const REPLY = { lost: 'reply lost', late: 'reply late' } as const;

/** Carries calls as JSON, with Kafka's freedom to lose, delay and repeat them. */
export class Network {
  private readonly servers = new Map<Process, Record<string, (request) => Promise<unknown>>>();

  constructor(private readonly world: World) {}

  serve(process: Process, handlers): void {
    if (process.isAlive) this.servers.set(process, handlers);
    process.onCrash.push(() => this.servers.delete(process));
  }

  busOf(caller: Process) {
    const { world } = this;
    const call = (name: string, request: unknown, { mayRepeat = true } = {}) => {
      assertOutsideTransaction(`${name} was called`);
      const { correlationId, deadline: callersDeadline = Infinity } = currentContext();
      const context = {
        correlationId,
        deadline: Math.min(callersDeadline, world.now + TIMEOUT_MS),
      };
      const text = JSON.stringify(request);
      return new Promise((resolve, reject) =>
        caller.resume(() => {
          world.trace(caller.name, name);
          const fail = () => reject(new Unavailable(`${name} was not answered`));
          const cancel = caller.clock.after(Math.max(context.deadline - world.now, 1), fail);
          const hear = (reply?: string) => {
            cancel();
            caller.resume(() => (reply === undefined ? fail() : resolve(JSON.parse(reply))));
          };
          const deliver = () => runInContext(context, () => this.answer(name, text, hear));
          this.carry(MESSAGE, name, deliver);
          while (mayRepeat && world.strikes('message repeated', name))
            this.carry(MESSAGE, name, deliver);
        }),
      );
    };
    return { call };
  }

  private carry(
    { lost, late }: typeof MESSAGE | typeof REPLY,
    name: string,
    arrive: () => void,
  ): void {
    const { world } = this;
    if (world.strikes(lost, name)) return;
    const isLate = world.strikes(late, name);
    world.after(isLate ? world.longDelay() : world.shortDelay(), arrive);
  }

  private answer(name: string, request: string, hear: (reply?: string) => void): void {
    const server = this.serverOf(name);
    if (!server) return;
    const [process, handlers] = server;
    const reply = (text?: string) =>
      process.resume(() => this.carry(REPLY, name, () => hear(text)));
    process.resume(() => {
      handlers[name](JSON.parse(request)).then(
        (value) => reply(JSON.stringify(value ?? null)),
        (error) => {
          process.tolerate(error);
          reply();
        },
      );
    });
  }

  /** The ledger that has been up longest is the active one. Other replicas share their work. */
  private serverOf(name: string) {
    const servers = [...this.servers].filter(([, handlers]) => name in handlers);
    if (!name.startsWith('ledger.') || servers.length < 2) return this.world.random.pick(servers);
    return servers[this.world.strikes('message to a second writer', name) ? 1 : 0];
  }
}

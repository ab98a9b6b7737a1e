import { setTimeout as sleep } from 'node:timers/promises';
import { report } from '../cluster/cluster';
import { linesAtLevel } from '../src/harness/processes/deployment.js';
import type { SeededRandom } from './seeded-random';
import type { Workload } from './workload';

const run = globalThis.walletTestRun;
const deployment = run.shared;

/** Something that this run started, and may therefore kill or pause. */
interface Target {
  name: string;
  kill(): Promise<unknown>;
  restart(): Promise<unknown>;
  /** Gives the function that resumes. */
  pause(): () => void;
}

/** The network between one process and Kafka or PostgreSQL. */
interface Link {
  name: string;
  /** Gives the function that heals. */
  cut(): (how: { reset: boolean }) => void;
}

type Fault = { target: Target; kind: 'killed' | 'paused' } | { target: Link; kind: 'partitioned' };

function targets(): Target[] {
  const processes = deployment.processes.map((server) => ({
    name: server.services[0] ?? 'server',
    kill: () => server.signal('SIGKILL'),
    restart: () => deployment.launch(server),
    pause: () => server.pause(),
  }));
  const servers = [
    ...(run.postgres ? [{ ...run.postgres, name: 'PostgreSQL' }] : []),
    ...(run.kafka ? [{ ...run.kafka, name: 'Kafka' }] : []),
  ];
  return [...servers, ...processes];
}

/**
 * Every target is killed once and paused once, and every link cut once, before any fault comes again.
 * What holds the data is killed first, so that the shortest run has a crash recovery in it.
 */
function planFaults(random: SeededRandom, all: Target[], count: number): Fault[] {
  const everyFault = all.flatMap((target): Fault[] => [
    { target, kind: 'killed' },
    { target, kind: 'paused' },
  ]);
  for (const target of run.links) everyFault.push({ target, kind: 'partitioned' });
  const faults = [everyFault[0], ...random.shuffle(everyFault.slice(1))];
  while (faults.length < count) faults.push(...random.shuffle(everyFault));
  return faults.slice(0, count);
}

/** Faults that overlap: up to seven, on different targets. One process has one at a time. */
function takeRound(faults: Fault[], random: SeededRandom) {
  const size = deployment.processes.length > 1 ? random.between(4, 7) : 1;
  const round: Fault[] = [];
  const isFree = ({ target }: Fault) => round.every((fault) => fault.target !== target);
  while (round.length < size && faults.some(isFree))
    round.push(...faults.splice(faults.findIndex(isFree), 1));
  return round;
}

async function inject({ target, kind }: Fault, random: SeededRandom) {
  if (kind === 'killed') {
    await target.kill();
    await sleep(random.between(0, 1000));
    await target.restart();
    return;
  }
  // A long silence outlasts Kafka's session of 6 s and a call's deadline of 8 s.
  const silenceMs = random.chance(35) ? random.between(8500, 11_000) : random.between(200, 3000);
  const end = kind === 'partitioned' ? target.cut() : target.pause();
  await sleep(silenceMs);
  end({ reset: random.chance(50) });
}

/** Injects the faults in rounds, and checks after each that the store recovers by itself. */
export async function injectFaults(workload: Workload, random: SeededRandom, count: number) {
  const faults = planFaults(random, targets(), count);
  const injected: Record<string, Record<Fault['kind'], number>> = {};

  for (let number = 0; faults.length > 0; number++) {
    const startedAt = Date.now();
    const round = takeRound(faults, random);
    const injections = round.map(async (fault, index) => {
      const own = random.for(`${number}.${index}`);
      // Some hit a healthy store together, and others hit one that is recovering.
      if (index > 0 && own.chance(40)) await sleep(own.between(0, 4000));
      workload.burst();
      await sleep(own.between(10, 120));
      workload.calls.noteFault();
      (injected[fault.target.name] ??= { killed: 0, paused: 0, partitioned: 0 })[fault.kind]++;
      await inject(fault, own);
    });
    await Promise.allSettled(injections);
    await Promise.all(injections);

    const crashed = deployment.processes.filter((server) => !server.running);
    expect(crashed.map(({ services }) => String(services))).toEqual([]);
    await deployment.untilAllAnswer();
    await workload.progress();
    const names = round.map(({ target, kind }) => `${target.name} ${kind}`).join(', ');
    report(`Recovered from ${names}`, startedAt);
    expect(workload.calls.problems.slice(0, 10)).toEqual([]);
    expect(linesAtLevel(deployment.lines, 'error').slice(0, 5)).toEqual([]);
  }
  return injected;
}

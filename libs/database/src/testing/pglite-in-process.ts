import { setImmediate } from 'node:timers/promises';
import { PGlite, type PGliteOptions } from '@electric-sql/pglite';
import { createPgConfig } from '@electric-sql/pglite/node-postgres';
import type { Engine } from '../engine';
import { ONE_CONNECTION } from '../embedded/threaded-engine';

const TIME_SLICE_MS = 5;

/** PGlite answers without I/O, so awaiting it would never let a timer or a socket have a turn. */
class YieldingPGlite extends PGlite {
  private slice: { readonly endsAt: number; readonly nextTurn: Promise<void> } | undefined;

  override async execProtocolStream(
    ...message: Parameters<PGlite['execProtocolStream']>
  ): ReturnType<PGlite['execProtocolStream']> {
    if (this.slice && performance.now() > this.slice.endsAt) await this.slice.nextTurn;
    this.slice ??= {
      endsAt: performance.now() + TIME_SLICE_MS,
      nextTurn: setImmediate().then(() => (this.slice = undefined)),
    };
    return super.execProtocolStream(...message);
  }
}

/** Emscripten takes PostgreSQL's exit status for that of the whole process. */
async function keepingExitCode(work: () => Promise<void>): Promise<void> {
  const { exitCode } = process;
  await work().finally(() => (process.exitCode = exitCode));
}

/** For specs, which have no bundle from which to start a thread. */
export async function pgliteEngine(options: PGliteOptions): Promise<Engine> {
  const pglite = new YieldingPGlite(options);
  await keepingExitCode(() => pglite.waitReady);
  return {
    poolSize: 1,
    poolOptions: { ...createPgConfig(pglite), ...ONE_CONNECTION },
    close: () => keepingExitCode(() => pglite.close()),
  };
}

import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { PGlite, type PGliteOptions } from '@electric-sql/pglite';
import { createPgConfig } from '@electric-sql/pglite/node-postgres';
import { MINUTE } from '@wallet/platform';
import type { Engine } from '../connection';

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

/** PGlite behind a pool of its one connection. */
export async function pgliteEngine(options: PGliteOptions): Promise<Engine> {
  // V8 would spend seconds of every start optimising code that is about to go cold.
  setFlagsFromString('--wasm-tiering-budget=100000000');
  // A start calls few of PostgreSQL's functions. The others are checked when they are first called.
  setFlagsFromString('--wasm-lazy-validation');
  const pglite = new YieldingPGlite(options);
  await keepingExitCode(() => pglite.waitReady);
  return {
    poolSize: 1,
    poolOptions: {
      ...createPgConfig(pglite),
      idleTimeoutMillis: 0,
      // Here, waiting to connect means standing in a queue. Only a deadlock should end that.
      connectionTimeoutMillis: 2 * MINUTE,
    },
    close: () => keepingExitCode(() => pglite.close()),
  };
}

import { Console } from 'node:console';
import type { Workload } from './workload';

/** Jest's own console would bury each line under a stack trace. */
export const terminal = new Console(process.stderr);

export function summarise({ calls, reads, inbox }: Workload, faults: object, seconds: number) {
  const byName = (rows: object) => Object.fromEntries(Object.entries(rows).sort());
  const outcomes = ['acknowledged', 'refused', 'not done', 'unknown at first'] as const;
  const all = Object.fromEntries(outcomes.map((outcome) => [outcome, calls.total(outcome)]));
  terminal.table(byName(faults));
  terminal.table({ ...byName(calls.outcomes), all });
  terminal.log(
    `${seconds.toFixed(0)} s of faults cut off ${calls.cutOff} calls in flight. ` +
      `${reads} reads were right, and ${inbox.messages.size} webhooks have arrived so far.`,
  );
}

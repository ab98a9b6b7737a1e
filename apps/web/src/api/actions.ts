import type { QueryKey } from '@tanstack/react-query';
import { useMemo, useRef, useState } from 'react';
import { noticeEndedLogin, queries } from './answers';
import { Attempts } from './attempts';
import { dataOf, Problem, type Reply } from './problem';

export interface Action<Input = void> {
  /** Does nothing while an earlier run is under way. */
  readonly run: (input: Input) => void;
  readonly isBusy: boolean;
  readonly problem: Problem | undefined;
  readonly forgetProblem: () => void;
  /** An input that was sent, perhaps before a reload, and never answered. Run it again to learn the outcome. */
  readonly inDoubt: Input | undefined;
}

interface Options<Input, Data> {
  /** Give one to whatever moves money, so that its key outlives a reload. */
  readonly name?: string;
  readonly onDone?: (data: Data, input: Input) => void;
  readonly onProblem?: (problem: Problem, input: Input) => void;
  /** False for a call that changes nothing on show, or the key of the only answers that it does. */
  readonly refreshes?: boolean | QueryKey;
}

/** With a key, the other answers are asked for again only when they next come on show. */
function refresh(which: true | QueryKey): void {
  const refetchType = which === true ? 'active' : 'none';
  void queries.invalidateQueries({ predicate: ({ meta }) => !meta?.isLasting, refetchType });
  if (which !== true) void queries.invalidateQueries({ queryKey: which });
}

/** A change. Pass `headers` on: they hold the Idempotency-Key that makes a repeat harmless. */
export function useAction<Input = void, Data = unknown>(
  call: (input: Input, headers: Record<string, string>) => Reply<Data>,
  { name, onDone, onProblem, refreshes = true }: Options<Input, Data> = {},
): Action<Input> {
  const attempts = useMemo(() => new Attempts<Input>(name), [name]);
  const [state, setState] = useState<{ isBusy?: true; problem?: Problem }>({});
  // State would change only at the next render, which a double click can beat.
  const isRunning = useRef(false);

  async function run(input: Input): Promise<void> {
    if (isRunning.current) return;
    isRunning.current = true;
    setState({ isBusy: true });
    const wasInDoubt = attempts.isInDoubt(input);
    const key = attempts.begin(input);
    const result = await dataOf(call(input, { 'Idempotency-Key': key })).catch(
      (problem: Problem) => problem,
    );
    isRunning.current = false;

    if (result instanceof Problem) {
      if (result.isFinal) attempts.end(key);
      else if ([400, 402, 422].includes(result.status)) attempts.clear(key);
      // A wrong password or a rate limit raises no doubt, though it settles none either.
      else if (!result.isUncertain && !wasInDoubt) attempts.clear(key);
      setState({ problem: result });
      noticeEndedLogin(result);
      // Somebody else has changed the record, so what is on show is out of date.
      if (result.status === 409) void queries.invalidateQueries();
      onProblem?.(result, input);
    } else {
      attempts.end(key);
      setState({});
      if (refreshes) refresh(refreshes);
      onDone?.(result, input);
    }
  }

  return {
    run: (input) => void run(input),
    isBusy: state.isBusy ?? false,
    problem: state.problem,
    forgetProblem: () => setState(({ isBusy }) => ({ isBusy })),
    inDoubt: state.isBusy ? undefined : attempts.inDoubt?.input,
  };
}

import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { type Action, useAction } from '../../../api/actions';
import { queries } from '../../../api/answers';
import type { Problem, Reply } from '../../../api/problem';
import { useMe } from '../../../session/me';

/** What the customer reviews. Each way of paying adds what its own call needs. */
export interface Draft {
  /** The payee, as shown. */
  readonly to: string;
  readonly recipientId?: number;
  readonly amount: string;
  readonly note?: string;
}

export interface Proof {
  readonly otp?: string;
  readonly password?: string;
}

/** A draft that the customer has confirmed, at the fee that they saw. */
export type Order<Own extends Draft> = Own & { readonly fee: number };

export interface Outcome {
  readonly fee?: number;
  readonly balance?: number;
  readonly number?: number;
}

export type Progress<Own extends Draft> =
  | { readonly step: 'form' }
  | { readonly step: 'review'; readonly draft: Own }
  | { readonly step: 'password'; readonly order: Order<Own> }
  | { readonly step: 'code'; readonly order: Order<Own>; readonly sentAt: number }
  | { readonly step: 'doubt'; readonly order: Order<Own> & Proof }
  | { readonly step: 'receipt'; readonly order: Order<Own>; readonly outcome: Outcome };

export interface Way<Own extends Draft, Data> {
  readonly name: string;
  readonly pay: (order: Own & Proof, headers: Record<string, string>) => Reply<Data>;
  readonly outcomeOf: (data: Data) => Outcome;
  readonly onPaid?: () => void;
}

export interface Payment<Own extends Draft> {
  readonly progress: Progress<Own>;
  readonly action: Action<Order<Own> & Proof>;
  /** Sends the order with this proof, and with what was given for it in an earlier step. */
  readonly prove: (order: Order<Own>, proof: Proof) => void;
  readonly goTo: (progress: Progress<Own>) => void;
}

const withoutProof = <Own extends Draft>(order: Order<Own> & Proof): Order<Own> => ({
  ...order,
  otp: undefined,
  password: undefined,
});

function stepAfter<Own extends Draft>(
  problem: Problem,
  sent: Order<Own> & Proof,
  before: Progress<Own>,
): Progress<Own> {
  const order = withoutProof<Own>(sent);
  if (problem.isUncertain) return { step: 'doubt', order: sent };
  if (problem.isFinal) return { step: 'review', draft: order };
  switch (problem.code) {
    case 'otp_required':
      return { step: 'code', order, sentAt: Date.now() };
    case 'invalid_otp':
    case 'expired_otp':
      return before.step === 'code' ? before : { step: 'code', order, sentAt: 0 };
    case 'password_required':
    case 'invalid_credentials':
      return { step: 'password', order };
    default:
      return problem.status === 400 ? { step: 'review', draft: order } : before;
  }
}

/** The part of a refused call's proof that is worth sending again. */
function proofAfter({ code, isFinal }: Problem, { otp, password }: Proof): Proof {
  if (isFinal) return {};
  if (['otp_required', 'invalid_otp', 'expired_otp'].includes(code)) return { password };
  return code === 'invalid_credentials' ? { otp } : { otp, password };
}

let hasOpenedBefore = false;

/** True once, and only if this very page was reloaded. */
function wasJustReloaded(): boolean {
  const [load] = performance.getEntriesByType('navigation');
  const isReload = load instanceof PerformanceNavigationTiming && load.type === 'reload';
  const isFirst = !hasOpenedBefore;
  hasOpenedBefore = true;
  return isFirst && isReload && load.name === location.href;
}

/** Takes a payment from its form to its receipt, under one key however often it has to be sent. */
export function usePayment<Own extends Draft, Data>(way: Way<Own, Data>): Payment<Own> {
  const name = `${way.name}:${useMe().user_id}`;
  // A money request can need a password and a code in one call. They are kept in memory only.
  const given = useRef<Proof>({});
  const action = useAction<Order<Own> & Proof, Data>(way.pay, {
    name,
    onDone: (data, sent) => {
      const order = withoutProof<Own>(sent);
      given.current = {};
      // The key is spent, so the button must be gone before another click can arrive.
      flushSync(() => setProgress({ step: 'receipt', order, outcome: way.outcomeOf(data) }));
      way.onPaid?.();
    },
    onProblem: (problem, sent) => {
      given.current = proofAfter(problem, sent);
      setProgress((before) => stepAfter(problem, sent, before));
      if (problem.isFinal) void queries.invalidateQueries({ predicate: (q) => !q.meta?.isLasting });
    },
  });

  const [progress, setProgress] = useState((): Progress<Own> => {
    if (action.inDoubt) return { step: 'doubt', order: action.inDoubt };
    const kept = history.state as Record<string, Progress<Own> | undefined> | null;
    return kept?.[name] ?? { step: 'form' };
  });

  // A phone may reload the tab while its owner fetches the code, and a receipt should stay too.
  useEffect(() => {
    const isKept = progress.step === 'code' || progress.step === 'receipt';
    history.replaceState({ ...(history.state as object), [name]: isKept ? progress : null }, '');
  }, [name, progress]);

  // Asking again also carries out a payment that never arrived, so a later visit waits for a click.
  const resume = useEffectEvent(() => {
    if (wasJustReloaded() && progress.step === 'doubt') action.run(progress.order);
  });
  useEffect(() => resume(), []);

  return {
    progress,
    action,
    prove: (order, proof) => action.run({ ...order, ...given.current, ...proof }),
    goTo: (next) => {
      if (action.isBusy) return;
      given.current = {};
      action.forgetProblem();
      setProgress(next);
    },
  };
}

import { useMutation } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import {
  dataOf,
  type ErrorBody,
  invalidate,
  isFinalRefusal,
  isUncertain,
  type Submission,
  useResumable,
} from '../../../api';
import { useMe } from '../../../session/me';

/** What the customer reviews. Each payment method adds what its own call needs. */
export interface Draft {
  /** The payee, as shown. */
  readonly to: string;
  readonly recipientId?: number;
  readonly amount: string;
  readonly note?: string;
}

export interface Credentials {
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
  | { readonly step: 'doubt'; readonly order: Order<Own> & Credentials }
  | { readonly step: 'receipt'; readonly order: Order<Own>; readonly outcome: Outcome };

export interface PaymentMethod<Own extends Draft, Data> {
  readonly name: string;
  /** Makes the call. It must pass `headers` on, since they hold the Idempotency-Key. */
  readonly pay: (order: Own & Credentials, headers?: HeadersInit) => Promise<{ data?: Data }>;
  readonly outcomeOf: (data: Data) => Outcome;
  readonly onPaid?: () => void;
}

export interface Payment<Own extends Draft> {
  readonly progress: Progress<Own>;
  readonly mutation: Submission<Order<Own> & Credentials>;
  /** Sends the order with these credentials, and with those that were entered in an earlier step. */
  readonly confirm: (order: Order<Own>, credentials: Credentials) => void;
  readonly goTo: (progress: Progress<Own>) => void;
}

const withoutCredentials = <Own extends Draft>(order: Order<Own> & Credentials): Order<Own> => ({
  ...order,
  otp: undefined,
  password: undefined,
});

function stepAfter<Own extends Draft>(
  error: ErrorBody,
  sent: Order<Own> & Credentials,
  before: Progress<Own>,
): Progress<Own> {
  const order = withoutCredentials<Own>(sent);
  if (isUncertain(error)) return { step: 'doubt', order: sent };
  if (isFinalRefusal(error)) return { step: 'review', draft: order };
  switch (error.code) {
    case 'otp_required':
      return { step: 'code', order, sentAt: Date.now() };
    case 'invalid_otp':
    case 'expired_otp':
      return before.step === 'code' ? before : { step: 'code', order, sentAt: 0 };
    case 'password_required':
    case 'invalid_credentials':
      return { step: 'password', order };
    default:
      return error.data.status === 400 ? { step: 'review', draft: order } : before;
  }
}

/** The credentials of a refused call that are worth sending again. */
function credentialsAfter(error: ErrorBody, { otp, password }: Credentials): Credentials {
  const { code } = error;
  if (isFinalRefusal(error)) return {};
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
export function usePayment<Own extends Draft, Data>(
  method: PaymentMethod<Own, Data>,
): Payment<Own> {
  const name = `${method.name}:${useMe().user_id}`;
  // A money request can need a password and a code in one call. They are kept in memory only.
  const given = useRef<Credentials>({});
  // The page must not own this mutation. Steps that start afresh would take a call of the earlier
  // steps for their own, and so show the form while a payment is still in flight.
  const paying = useMutation({
    mutationFn: ({ order, headers }: { order: Own & Credentials; headers?: HeadersInit }) =>
      dataOf(method.pay(order, headers)),
  });
  const mutation = useResumable(paying, {
    name,
    request: (order: Order<Own> & Credentials) => ({ order }),
    onSuccess: (data, sent) => {
      const order = withoutCredentials<Own>(sent);
      given.current = {};
      // Another click would get a new key and pay again, so the button must go at once.
      flushSync(() => setProgress({ step: 'receipt', order, outcome: method.outcomeOf(data) }));
      method.onPaid?.();
    },
    onError: (error, sent) => {
      given.current = credentialsAfter(error, sent);
      setProgress((before) => stepAfter(error, sent, before));
      if (isFinalRefusal(error)) invalidate();
    },
  });

  const [progress, setProgress] = useState((): Progress<Own> => {
    if (mutation.inDoubt) return { step: 'doubt', order: mutation.inDoubt };
    const kept = history.state as Record<string, Progress<Own> | undefined> | null;
    return kept?.[name] ?? { step: 'form' };
  });

  // A phone may reload the tab while its owner fetches the code, and a receipt should stay too.
  useEffect(() => {
    const isKept = progress.step === 'code' || progress.step === 'receipt';
    history.replaceState({ ...(history.state as object), [name]: isKept ? progress : null }, '');
  }, [name, progress]);

  // Sending it again would also make a payment that never arrived, so only a reload does so unasked.
  const resume = useEffectEvent(() => {
    if (wasJustReloaded() && progress.step === 'doubt') mutation.mutate(progress.order);
  });
  useEffect(() => resume(), []);

  return {
    progress,
    mutation,
    confirm: (order, credentials) =>
      mutation.mutate({ ...order, ...given.current, ...credentials }),
    goTo: (next) => {
      if (mutation.isPending) return;
      given.current = {};
      mutation.reset();
      setProgress(next);
    },
  };
}

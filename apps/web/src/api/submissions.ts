// Three wrappers around a mutation. Each adds one protection to the one before.
import type { ErrorBody } from '@wallet/api-client';
import { useMemo, useRef, useState } from 'react';
import { Attempts } from './attempts';

export interface MutationState<Data = unknown> {
  readonly data: Data | undefined;
  readonly error: ErrorBody | null;
  readonly isPending: boolean;
  readonly isSuccess: boolean;
  readonly reset: () => void;
}

/** What the wrappers need of the result of `useMutation`. */
export interface Mutation<Request, Data = unknown> extends MutationState<Data> {
  readonly mutateAsync: (request: Request) => Promise<Data>;
}

export interface Submission<Input, Data = unknown> extends MutationState<Data> {
  readonly mutate: (input: Input) => void;
}

export interface Resumable<Input, Data = unknown> extends Submission<Input, Data> {
  /** An input that got no response, perhaps before a reload. Send it again to learn the outcome. */
  readonly inDoubt: Input | undefined;
}

export interface ResumableOptions<Input, Request, Data> {
  /** Names the form's attempts in `sessionStorage`. */
  readonly name?: string;
  readonly request: (input: Input) => NoInfer<Request>;
  readonly onSuccess?: (data: Data, input: Input) => void;
  readonly onError?: (error: ErrorBody, input: Input) => void;
}

/** Ignores a submission while another is in flight. */
export function useSingleFlight<Request, Data>(
  mutation: Mutation<Request, Data>,
): Submission<Request, Data> {
  // `isPending` changes only with the next render, which a double click can beat.
  const isInFlight = useRef(false);
  const land = (): boolean => (isInFlight.current = false);
  return {
    ...mutation,
    mutate: (request) => {
      if (isInFlight.current) return;
      isInFlight.current = true;
      mutation.mutateAsync(request).then(land, land);
    },
    reset: () => isInFlight.current || mutation.reset(),
  };
}

/** Also sends an Idempotency-Key, so that trying again after a lost response is harmless. */
export const useIdempotent = <Request, Data>(
  mutation: Mutation<Request, Data>,
): Submission<Request, Data> => useResumable(mutation, { request: (same: Request) => same });

/** For whatever moves money: also keeps the key and the form's input through a reload. */
export function useResumable<Request, Data, Input = void>(
  mutation: Mutation<Request, Data>,
  { name, request, onSuccess, onError }: ResumableOptions<Input, Request, Data>,
): Resumable<Input, Data> {
  const attempts = useMemo(() => new Attempts<Input>(name), [name]);
  const [hasSent, setHasSent] = useState(false);
  const mutateAsync = (input: Input): Promise<Data> => {
    setHasSent(true);
    const sent = attempts.send(input, (key) =>
      mutation.mutateAsync({ ...request(input), headers: { 'Idempotency-Key': key } }),
    );
    sent.then(
      (data) => onSuccess?.(data, input),
      (error: ErrorBody) => onError?.(error, input),
    );
    return sent;
  };
  // A page's mutation can outlive its form. To a reopened form, a call still in flight is in doubt.
  const state = hasSent ? mutation : { ...mutation, isPending: false, error: null };
  const submission = useSingleFlight({ ...state, mutateAsync });
  return { ...submission, inDoubt: state.isPending ? undefined : attempts.inDoubt };
}

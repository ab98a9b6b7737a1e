import type { ReactNode } from 'react';
import { type Mutation, type MutationState, useSingleFlight } from '../api';
import { Button } from './buttons';
import { ErrorNotice } from './notices';

export interface FormProps {
  readonly mutation?: Pick<MutationState, 'isPending' | 'error'>;
  readonly onSubmit: () => void;
  /** The label of the button. */
  readonly submit: string;
  readonly tone?: 'primary' | 'danger';
  /** Other buttons, such as Back. */
  readonly beside?: ReactNode;
  readonly children?: ReactNode;
}

/** The fields, the mutation's error if it has one, and the button. */
export function Form({
  mutation,
  onSubmit,
  submit,
  tone = 'primary',
  beside,
  children,
}: FormProps): ReactNode {
  // A 402 asks for a code or a password, which is the next step rather than an error.
  const error = mutation?.error?.data.status === 402 ? null : mutation?.error;
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onSubmit();
      }}
    >
      {children}
      <ErrorNotice error={error} />
      <div className="form-buttons">
        <Button type="submit" tone={tone} isBusy={mutation?.isPending}>
          {submit}
        </Button>
        {beside}
      </div>
    </form>
  );
}

interface Props<Request> extends Omit<FormProps, 'onSubmit'> {
  readonly mutation: Mutation<Request>;
  readonly request: NoInfer<Request>;
}

/** A form that sends one request, and ignores a second click while that is in flight. */
export function MutationForm<Request>({ request, ...form }: Props<Request>): ReactNode {
  const { mutate } = useSingleFlight(form.mutation);
  return <Form {...form} onSubmit={() => mutate(request)} />;
}

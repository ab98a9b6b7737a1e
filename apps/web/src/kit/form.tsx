import type { ReactNode } from 'react';
import type { Action } from '../api/actions';
import { Button } from './buttons';
import { Notice } from './notices';

export interface FormProps {
  readonly action?: Pick<Action<never>, 'isBusy' | 'problem'>;
  readonly onSubmit: () => void;
  /** The label of the button. */
  readonly submit: string;
  readonly tone?: 'primary' | 'danger';
  /** Other buttons, such as Back. */
  readonly beside?: ReactNode;
  readonly children?: ReactNode;
}

/** Fields, the action's problem if it has one, and the button. */
export function Form({
  action,
  onSubmit,
  submit,
  tone = 'primary',
  beside,
  children,
}: FormProps): ReactNode {
  // A 402 asks for a code or a password, which is a step and no mistake.
  const problem = action?.problem?.status === 402 ? undefined : action?.problem;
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
      {problem && <Notice tone="bad">{problem.message}</Notice>}
      <div className="form-buttons">
        <Button type="submit" tone={tone} isBusy={action?.isBusy}>
          {submit}
        </Button>
        {beside}
      </div>
    </form>
  );
}

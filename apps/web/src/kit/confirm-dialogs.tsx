import type { ReactNode } from 'react';
import { type Mutation, type ResumableOptions, useResumable } from '../api';
import { useCloseDialog } from './dialog-host';
import { type DialogProps, FormDialog } from './dialogs';
import type { FormProps } from './form';
import { InDoubtNotice } from './in-doubt-notice';
import { toast } from './toasts';

interface Props<Request> extends DialogProps, Pick<FormProps, 'submit' | 'tone'> {
  readonly mutation: Mutation<Request>;
  /** The toast that follows a success. */
  readonly done: string;
  /** Runs after a success, in place of closing. */
  readonly onSuccess?: () => void;
}

/** Sends a request once it is confirmed, and then closes. */
export function ConfirmDialog<Request>({
  request,
  ...props
}: Props<Request> & { request: NoInfer<Request> }): ReactNode {
  return <ResumableDialog {...props} input={request} request={(same) => same} />;
}

/** A `ConfirmDialog` for a change that moves money: see `useResumable`. */
export function ResumableDialog<Request, Input>({
  mutation,
  name,
  input,
  request,
  done,
  onSuccess,
  children,
  ...form
}: Props<Request> & ResumableOptions<Input, Request, unknown> & { input: Input }): ReactNode {
  const close = useCloseDialog(form.onClose);
  const submission = useResumable(mutation, {
    name,
    request,
    onSuccess: () => {
      toast(done);
      (onSuccess ?? close)();
    },
  });
  return (
    <FormDialog
      {...form}
      mutation={submission}

      onSubmit={() => submission.mutate(input)}
    >
      {name && <InDoubtNotice mutation={submission} what={() => 'your last try'} />}
      {children}
    </FormDialog>
  );
}

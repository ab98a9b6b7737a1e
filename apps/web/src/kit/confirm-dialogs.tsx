import { createContext, type ReactNode, use, useState } from 'react';
import { type Mutation, type ResumableOptions, useResumable } from '../api';
import { Dialog, type DialogProps, FormDialog } from './dialogs';
import type { FormProps } from './form';
import { InDoubtNotice } from './in-doubt-notice';
import { toast } from './toasts';

const CloseContext = createContext<() => void>(() => undefined);

/** The page holds the dialog, so that its error stays on show when its row leaves the list. */
export function useDialog(): [dialog: ReactNode, open: (dialog: ReactNode) => void] {
  const [dialog, open] = useState<ReactNode>();
  return [<CloseContext value={() => open(undefined)}>{dialog}</CloseContext>, open];
}

/** Shows a record. Open it with `useDialog`. */
export function ReadOnlyDialog(props: Omit<DialogProps, 'onClose'>): ReactNode {
  return <Dialog {...props} onClose={use(CloseContext)} />;
}

interface Props<Request> extends Omit<DialogProps, 'onClose'>, Pick<FormProps, 'submit' | 'tone'> {
  readonly mutation: Mutation<Request>;
  /** The toast that follows a success. */
  readonly done: string;
  /** Needed unless the dialog was opened with `useDialog`. */
  readonly onClose?: () => void;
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
  onClose,
  onSuccess,
  children,
  ...form
}: Props<Request> & ResumableOptions<Input, Request, unknown> & { input: Input }): ReactNode {
  const closeOpened = use(CloseContext);
  const close = onClose ?? closeOpened;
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
      onClose={close}
      onSubmit={() => submission.mutate(input)}
    >
      {name && <InDoubtNotice mutation={submission} what={() => 'your last try'} />}
      {children}
    </FormDialog>
  );
}

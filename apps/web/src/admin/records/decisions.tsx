import { createContext, type ReactNode, use, useState } from 'react';
import { useAction } from '../../api/actions';
import type { Reply } from '../../api/problem';
import { Dialog, FormDialog } from '../../kit/dialogs';
import { type Labelled, TextArea } from '../../kit/fields';
import type { FormProps } from '../../kit/form';
import { toast } from '../../kit/toasts';
import { Unanswered } from '../../kit/unanswered';

const Close = createContext<() => void>(() => undefined);

/** The page holds the dialog, so that a refusal stays on show when its row leaves the list. */
export function useDialog(): [ReactNode, (dialog: ReactNode) => void] {
  const [dialog, open] = useState<ReactNode>();
  return [<Close value={() => open(undefined)}>{dialog}</Close>, open];
}

/** A record to read. Open it with `useDialog`. */
export function Sheet({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Dialog title={title} onClose={use(Close)}>
      {children}
    </Dialog>
  );
}

/** Asks before it changes a record. Open it with `useDialog`. */
export function Decision<Input extends object>({
  name,
  input,
  call,
  done,
  onDone,
  children,
  ...form
}: Pick<FormProps, 'submit' | 'tone' | 'children'> & {
  title: string;
  /** For a decision that moves money: see `useAction`. */
  name?: string;
  input: Input;
  call: (input: Input, headers: Record<string, string>) => Reply<unknown>;
  /** What the toast says. */
  done: string;
  /** Instead of closing. */
  onDone?: () => void;
}): ReactNode {
  const close = use(Close);
  const finish = (): void => {
    toast(done);
    (onDone ?? close)();
  };
  const action = useAction(call, { name, onDone: finish });
  return (
    <FormDialog {...form} action={action} onClose={close} onSubmit={() => action.run(input)}>
      {name && <Unanswered action={action} what={() => 'your last try'} />}
      {children}
    </FormDialog>
  );
}

export function NoteField({
  required,
  ...note
}: Pick<Labelled<string>, 'value' | 'onChange'> & { required?: boolean }): ReactNode {
  return (
    <TextArea
      label={required ? 'Note' : 'Note (optional)'}
      hint="The customer sees it."
      maxLength={1000}
      required={required}
      {...note}
    />
  );
}

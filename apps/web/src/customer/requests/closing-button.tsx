import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { P } from '../../api/client';
import { Button } from '../../kit/buttons';
import { FormDialog } from '../../kit/dialogs';
import { toast } from '../../kit/toasts';

const WORDS = {
  decline: {
    button: 'Decline',
    question: 'Decline this request?',
    about: 'We will let them know. Nothing leaves your wallet.',
    done: 'Request declined',
  },
  cancel: {
    button: 'Cancel request',
    question: 'Cancel this request?',
    about: 'It can then no longer be paid.',
    done: 'Request cancelled',
  },
};

/** Ends a request without a payment, after asking. */
export function ClosingButton({ id, how }: { id: number; how: keyof typeof WORDS }): ReactNode {
  const { button, question, about, done } = WORDS[how];
  const [isAsking, setAsking] = useState(false);
  const close = useAction<void>(
    (_, headers) => {
      const call = { params: { path: { id } }, headers };
      return how === 'cancel'
        ? P.DELETE('/money-requests/{id}', call)
        : P.POST('/money-requests/{id}/decline', call);
    },
    {
      onDone: () => {
        setAsking(false);
        toast(done);
      },
    },
  );

  return (
    <>
      <Button onClick={() => setAsking(true)}>{button}</Button>
      {isAsking && (
        <FormDialog
          title={question}
          onClose={() => setAsking(false)}
          action={close}
          onSubmit={() => close.run()}
          submit={`Yes, ${how} it`}
          tone="danger"
        >
          <p>{about}</p>
        </FormDialog>
      )}
    </>
  );
}

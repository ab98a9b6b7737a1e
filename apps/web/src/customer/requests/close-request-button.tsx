import { type ReactNode, useState } from 'react';
import { api, type Mutation } from '../../api';
import { Button } from '../../kit/buttons';
import { ConfirmDialog } from '../../kit/confirm-dialogs';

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
export function CloseRequestButton({
  id,
  how,
}: {
  id: number;
  how: keyof typeof WORDS;
}): ReactNode {
  const { button, question, about, done } = WORDS[how];
  const [isAsking, setAsking] = useState(false);
  const cancel = api.useMutation('delete', '/wp-json/walletpro/v1/money-requests/{id}');
  const decline = api.useMutation('post', '/wp-json/walletpro/v1/money-requests/{id}/decline');
  const mutation: Mutation<{ params: { path: { id: number } } }> =
    how === 'cancel' ? cancel : decline;
  return (
    <>
      <Button onClick={() => setAsking(true)}>{button}</Button>
      {isAsking && (
        <ConfirmDialog
          title={question}
          onClose={() => setAsking(false)}
          done={done}
          mutation={mutation}
          request={{ params: { path: { id } } }}
          submit={`Yes, ${how} it`}
          tone="danger"
        >
          <p>{about}</p>
        </ConfirmDialog>
      )}
    </>
  );
}

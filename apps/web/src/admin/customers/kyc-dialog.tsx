import type { ReactNode } from 'react';
import { useAction } from '../../api/actions';
import { A } from '../../api/client';
import { FormDialog } from '../../kit/dialogs';
import { CheckField, SelectField, TextArea, useFields } from '../../kit/fields';
import { toast } from '../../kit/toasts';

const VERDICTS = { approved: 'Approved', rejected: 'Rejected' };

interface Decision {
  status: keyof typeof VERDICTS;
  note: string;
  notify: boolean;
}

export function KycDialog({ id, onClose }: { id: number; onClose: () => void }): ReactNode {
  const { values, bind } = useFields<Decision>({ status: 'approved', note: '', notify: true });
  const decide = useAction(
    ({ note, ...rest }: Decision, headers) =>
      A.PUT('/customers/{user_id}/kyc', {
        params: { path: { user_id: id } },
        body: { ...rest, note: note || undefined },
        headers,
      }),
    {
      onDone: (_, { status }) => {
        toast(`Their identity is ${status}.`);
        onClose();
      },
    },
  );
  return (
    <FormDialog
      title="Set identity status"
      submit="Save"
      action={decide}
      onSubmit={() => decide.run(values)}
      onClose={onClose}
    >
      <p className="muted">For somebody whom you have checked in another way, without uploads.</p>
      <SelectField label="Status" choices={VERDICTS} {...bind('status')} />
      <TextArea label="Note" required={values.status === 'rejected'} {...bind('note')} />
      <CheckField label="Tell the customer by mail" {...bind('notify')} />
    </FormDialog>
  );
}

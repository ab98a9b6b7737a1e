import type { ReactNode } from 'react';
import { api } from '../../api';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { CheckField, SelectField, TextArea, useFields } from '../../kit/fields';

const STATUSES = { approved: 'Approved', rejected: 'Rejected' };

type Decision = { status: keyof typeof STATUSES; note: string; notify: boolean };

export function KycDialog({ id }: { id: number }): ReactNode {
  const { values, bind } = useFields<Decision>({ status: 'approved', note: '', notify: true });
  return (
    <ConfirmDialog
      title="Set identity status"
      submit="Save"
      done={`Their identity is ${values.status}.`}
      mutation={api.useMutation('put', '/wp-json/wkwp-wallet/v1/customers/{user_id}/kyc')}
      request={{
        params: { path: { user_id: id } },
        body: { ...values, note: values.note || undefined },
      }}
    >
      <p className="muted">For somebody whom you have checked in another way, without uploads.</p>
      <SelectField label="Status" choices={STATUSES} {...bind('status')} />
      <TextArea label="Note" required={values.status === 'rejected'} {...bind('note')} />
      <CheckField label="Tell the customer by mail" {...bind('notify')} />
    </ConfirmDialog>
  );
}

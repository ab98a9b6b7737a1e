import type { ReactNode } from 'react';
import { useAction } from '../../api/actions';
import { A } from '../../api/client';
import { FormDialog } from '../../kit/dialogs';
import { SelectField, TextField, useFields } from '../../kit/fields';
import { toast } from '../../kit/toasts';
import { ENTRY_TYPES, type EntryType } from '../transactions/entry-types';

export const REPORTS = {
  period: 'Opening, movements and closing',
  transactions: 'Transactions',
  transfers: 'Transfers',
  wallets: 'Wallet balances',
  trial_balance: 'Trial balance',
};

export const FREQUENCIES = { monthly: 'Every month', weekly: 'Every week', daily: 'Every day' };

interface Draft {
  report: keyof typeof REPORTS;
  type: EntryType | '';
  frequency: keyof typeof FREQUENCIES;
  recipients: string;
}

export function NewExport({ onClose }: { onClose: () => void }): ReactNode {
  const { values, bind } = useFields<Draft>({
    report: 'period',
    type: '',
    frequency: 'monthly',
    recipients: '',
  });
  const create = useAction(
    ({ report, type, frequency, recipients }: Draft, headers) =>
      A.POST('/scheduled_exports', {
        headers,
        body: {
          report,
          frequency,
          filters: report === 'transactions' && type ? { type } : {},
          recipients: recipients.split(',').map((address) => address.trim()),
        },
      }),
    {
      onDone: () => {
        toast('The export is scheduled.');
        onClose();
      },
    },
  );

  return (
    <FormDialog
      title="Schedule an export"
      submit="Schedule"
      action={create}
      onSubmit={() => create.run(values)}
      onClose={onClose}
    >
      <SelectField label="Report" choices={REPORTS} {...bind('report')} />
      {values.report === 'transactions' && (
        <SelectField label="Type" choices={{ '': 'All', ...ENTRY_TYPES }} {...bind('type')} />
      )}
      <SelectField label="How often" choices={FREQUENCIES} {...bind('frequency')} />
      <TextField
        label="Send to"
        hint="Up to 10 addresses, with commas between them."
        type="email"
        multiple
        required
        {...bind('recipients')}
      />
    </FormDialog>
  );
}

import type { ReactNode } from 'react';
import { api } from '../../api';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { SelectField, TextField, useFields } from '../../kit/fields';
import { ENTRY_TYPES, type EntryType } from '../transactions/entry-types';

export const REPORTS = {
  period: 'Opening, movements and closing',
  transactions: 'Transactions',
  transfers: 'Transfers',
  wallets: 'Wallet balances',
  trial_balance: 'Trial balance',
};

export const FREQUENCIES = { monthly: 'Every month', weekly: 'Every week', daily: 'Every day' };

const BLANK = {
  report: 'period' as keyof typeof REPORTS,
  type: '' as EntryType | '',
  frequency: 'monthly' as keyof typeof FREQUENCIES,
  recipients: '',
};

export function NewExport(): ReactNode {
  const { values, bind } = useFields(BLANK);
  const { report, type, frequency, recipients } = values;

  return (
    <ConfirmDialog
      title="Schedule an export"
      submit="Schedule"
      done="The export is scheduled."
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/scheduled_exports')}
      request={{
        body: {
          report,
          frequency,
          filters: report === 'transactions' && type ? { type } : {},
          recipients: recipients.split(',').map((address) => address.trim()),
        },
      }}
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
    </ConfirmDialog>
  );
}

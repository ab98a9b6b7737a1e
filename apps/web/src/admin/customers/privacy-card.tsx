import { type ReactNode, useState } from 'react';
import { api, signedUrl } from '../../api';
import { DownloadButton } from '../../kit/buttons';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { DialogButton } from '../../kit/dialog-host';
import { TextField } from '../../kit/fields';
import { Card } from '../../kit/page';
import { type Customer, nameOf } from './customer';

const CONFIRMATION = 'erase';

export function PrivacyCard({ customer }: { customer: Customer }): ReactNode {
  return (
    <Card title="Personal data" about="Hand them all that the store holds about them, or erase it.">
      <div className="row">
        <DownloadButton
          href={signedUrl(`/wp-json/wkwp-wallet/v1/customers/${customer.user_id}/export`)}
        >
          Export data
        </DownloadButton>
        <DialogButton tone="danger" dialog={<EraseDialog customer={customer} />}>
          Erase customer
        </DialogButton>
      </div>
    </Card>
  );
}

function EraseDialog({ customer }: { customer: Customer }): ReactNode {
  const [typed, setTyped] = useState('');
  const params = { path: { id: customer.user_id } };
  const erase = api.useMutation('post', '/wp-json/wkwp-wallet/v1/customers/{id}/erase');
  const validationMessage =
    typed.trim().toLowerCase() === CONFIRMATION ? '' : `Type “${CONFIRMATION}” to go on.`;

  return (
    <ConfirmDialog
      title={`Erase ${nameOf(customer)}?`}
      submit="Erase for good"
      tone="danger"
      done="Their personal data is being erased."
      mutation={erase}
      request={{ params }}
    >
      <p>
        Their name, addresses, notes and documents are erased, and the wallet is closed. Amounts
        stay in the ledger. <strong>This cannot be undone.</strong>
      </p>
      <p className="muted">The wallet must be empty, with no hold or debt.</p>
      <TextField
        label={`Type “${CONFIRMATION}” to confirm`}
        ref={(input) => input?.setCustomValidity(validationMessage)}
        autoComplete="off"
        value={typed}
        onChange={setTyped}
      />
    </ConfirmDialog>
  );
}

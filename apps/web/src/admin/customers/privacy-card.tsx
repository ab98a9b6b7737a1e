import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { A, signedUrl } from '../../api/client';
import { Button, DownloadButton } from '../../kit/buttons';
import { FormDialog } from '../../kit/dialogs';
import { TextField } from '../../kit/fields';
import { Card } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { type Customer, nameOf } from './customer';

const CONFIRMATION = 'erase';

export function PrivacyCard({ customer }: { customer: Customer }): ReactNode {
  const [isErasing, setErasing] = useState(false);
  return (
    <Card title="Personal data" about="Hand them all that the store holds about them, or erase it.">
      <div className="row">
        <DownloadButton href={signedUrl('A', `/customers/${customer.user_id}/export`)}>
          Export data
        </DownloadButton>
        <Button tone="danger" onClick={() => setErasing(true)}>
          Erase customer
        </Button>
      </div>
      {isErasing && <EraseDialog customer={customer} onClose={() => setErasing(false)} />}
    </Card>
  );
}

function EraseDialog({
  customer,
  onClose,
}: {
  customer: Customer;
  onClose: () => void;
}): ReactNode {
  const [typed, setTyped] = useState('');
  const params = { path: { id: customer.user_id } };
  const erase = useAction((_, headers) => A.POST('/customers/{id}/erase', { params, headers }), {
    onDone: () => {
      toast('Their personal data is being erased.');
      onClose();
    },
  });
  const complaint =
    typed.trim().toLowerCase() === CONFIRMATION ? '' : `Type “${CONFIRMATION}” to go on.`;

  return (
    <FormDialog
      title={`Erase ${nameOf(customer)}?`}
      submit="Erase for good"
      tone="danger"
      action={erase}
      onSubmit={() => erase.run()}
      onClose={onClose}
    >
      <p>
        Their name, addresses, notes and documents are erased, and the wallet is closed. Amounts
        stay in the ledger. <strong>This cannot be undone.</strong>
      </p>
      <p className="muted">The wallet must be empty, with no hold or debt.</p>
      <TextField
        label={`Type “${CONFIRMATION}” to confirm`}
        ref={(input) => input?.setCustomValidity(complaint)}
        autoComplete="off"
        value={typed}
        onChange={setTyped}
      />
    </FormDialog>
  );
}

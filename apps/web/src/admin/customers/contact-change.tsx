import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { A } from '../../api/client';
import { Button } from '../../kit/buttons';
import { FormDialog } from '../../kit/dialogs';
import { Time } from '../../kit/formats';
import { Notice } from '../../kit/notices';
import { Card, Facts } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { type Customer, nameOf } from './customer';

interface Contact {
  readonly email: string | null;
  readonly phone: string | null;
}

const factsOf = ({ email, phone }: Contact): Record<string, ReactNode> => ({
  'New email': email,
  'New phone': phone,
});

/** A new address or phone number from the shop, while it waits to be confirmed. */
export function ContactChangeCard({ customer }: { customer: Customer }): ReactNode {
  const params = { path: { id: customer.user_id } };
  // A copy, so that a later report cannot change what the open dialog confirms.
  const [shown, setShown] = useState<Contact>();
  const answer = useAnswer(['contact-change', customer.user_id], () =>
    A.GET('/customers/{id}/contact_change', { params }),
  );
  const confirm = useAction(
    (body: Contact, headers) =>
      A.POST('/customers/{id}/contact_change/confirm', { params, body, headers }),
    {
      onDone: () => {
        toast('The new details are in use.');
        setShown(undefined);
      },
    },
  );
  const dismiss = useAction(() => A.DELETE('/customers/{id}/contact_change', { params }), {
    onDone: () => toast('The change is dismissed.'),
  });
  const change = answer.data?.contact_change;
  if (!change) return null;

  return (
    <Card
      title="Change from the shop"
      about="It waits for the customer to confirm it from their present address."
    >
      {dismiss.problem && <Notice tone="bad">{dismiss.problem.message}</Notice>}
      <Facts facts={{ ...factsOf(change), 'Waits until': <Time at={change.expires_at} /> }} />
      <div className="row">
        <Button size="small" onClick={() => setShown({ email: change.email, phone: change.phone })}>
          Confirm for them
        </Button>
        <Button size="small" isBusy={dismiss.isBusy} onClick={() => dismiss.run()}>
          Dismiss
        </Button>
      </div>
      {shown && (
        <FormDialog
          title={`Confirm for ${nameOf(customer)}?`}
          submit="Use these details"
          action={confirm}
          onSubmit={() => confirm.run(shown)}
          onClose={() => setShown(undefined)}
        >
          <Facts facts={factsOf(shown)} />
          <Notice tone="warning">
            Whoever receives the codes there can spend this wallet. Make sure that the customer
            asked for it, and not somebody who has their shop password.
          </Notice>
        </FormDialog>
      )}
    </Card>
  );
}

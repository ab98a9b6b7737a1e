import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { api, useIdempotent } from '../../api';
import { Button } from '../../kit/buttons';
import { DialogButton } from '../../kit/dialog-host';
import { Dialog } from '../../kit/dialogs';
import { TextField } from '../../kit/fields';
import { Form } from '../../kit/form';
import { Money, useFormats } from '../../kit/formats';
import { Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Facts } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { type Customer, nameOf, useCustomerSearch } from './customer';

type Merge = { id: number; intoId: number };

const MAX_MATCHES = 6;

const describe = (customer: Customer): string =>
  [...new Set([nameOf(customer), customer.email, `#${customer.user_id}`])].join(' · ');

export function MergedNotice({ intoId }: { intoId: number }): ReactNode {
  return (
    <Notice>
      This account was merged into <Link to={`/admin/customers/${intoId}`}>customer {intoId}</Link>,
      who has its money. Its history stays here.
    </Notice>
  );
}

export function MergeCard({ customer }: { customer: Customer }): ReactNode {
  return (
    <Card title="Duplicate account" about="If this person has two accounts, keep just one.">
      <div className="row">
        <DialogButton dialog={<MergeDialog customer={customer} />}>
          Merge into another account
        </DialogButton>
      </div>
    </Card>
  );
}

function MergeDialog({ customer }: { customer: Customer }): ReactNode {
  const [intoId, setIntoId] = useState<number>();
  return (
    <Dialog title={`Merge ${nameOf(customer)}`}>
      {intoId === undefined ? (
        <Choice exceptId={customer.user_id} onChoose={setIntoId} />
      ) : (
        <Review id={customer.user_id} intoId={intoId} onBack={() => setIntoId(undefined)} />
      )}
    </Dialog>
  );
}

function Choice({
  exceptId,
  onChoose,
}: {
  exceptId: number;
  onChoose: (id: number) => void;
}): ReactNode {
  const [typed, setTyped] = useState('');
  const { search, result } = useCustomerSearch(typed, MAX_MATCHES);
  return (
    <div className="stack">
      <TextField
        label="Account to keep"
        hint="Search by name, address or id."
        type="search"
        autoFocus
        value={typed}
        onChange={setTyped}
      />
      {search !== '' && (
        <Loaded result={result}>
          {({ items }) => {
            const others = items.filter((one) => one.user_id !== exceptId && !one.merged_into);
            if (others.length === 0) return <p className="muted">No other account matches.</p>;
            return others.map((other) => (
              <div key={other.user_id} className="merge-match">
                <span>{describe(other)}</span>
                <Button
                  size="small"
                  aria-label={`Review merging into ${describe(other)}`}
                  onClick={() => onChoose(other.user_id)}
                >
                  Review
                </Button>
              </div>
            ));
          }}
        </Loaded>
      )}
    </div>
  );
}

function Review({ id, intoId, onBack }: Merge & { onBack: () => void }): ReactNode {
  const { money } = useFormats();
  const navigate = useNavigate();
  const [path, target] = [{ id }, { into_user_id: intoId }];
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/customers/{id}/merge', {
    params: { path, query: target },
  });
  const merge = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/customers/{id}/merge', {
      onSuccess: ({ amount }) => {
        toast(`Merged. ${money(amount)} moved to this account.`);
        void navigate(`/admin/customers/${intoId}`);
      },
    }),
  );
  const back = <Button onClick={onBack}>Choose another</Button>;

  return (
    <Loaded result={result}>
      {({ emptied, kept, amount, kept_balance: keptBalance, obstacle }) =>
        obstacle ? (
          <div className="stack">
            <Notice tone="warning">{obstacle}</Notice>
            <div className="row">{back}</div>
          </div>
        ) : (
          <Form
            submit="Merge for good"
            tone="danger"
            mutation={merge}
            onSubmit={() => merge.mutate({ params: { path }, body: target })}
            beside={back}
          >
            <Facts
              facts={{
                'Account to close': describe(emptied),
                'Account to keep': describe(kept),
                'Money that moves': <Money amount={amount} />,
                'Already in the kept account': <Money amount={keptBalance} />,
              }}
            />
            <p>
              Credit keeps its expiry dates, and locks carry over. The closed account’s logins end,
              its open money requests are cancelled, and both addresses are told.
            </p>
            <p>
              Make sure that both belong to one person. <strong>This cannot be undone.</strong>
            </p>
          </Form>
        )
      }
    </Loaded>
  );
}

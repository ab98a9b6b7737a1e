import { Landmark } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, type Resource, useResumable } from '../../api';
import { DialogButton, useCloseDialog } from '../../kit/dialog-host';
import { FormDialog } from '../../kit/dialogs';
import { Money, useFormats } from '../../kit/formats';
import { PagedList, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card } from '../../kit/page';
import { payoutFacts, payoutTerm } from '../../kit/payouts';
import { StatusItem } from '../../kit/status-item';
import { toast } from '../../kit/toasts';

type Withdrawal = Resource<'OwnWithdrawal'>;

function CancelDialog({ withdrawal: { id, amount } }: { withdrawal: Withdrawal }): ReactNode {
  const close = useCloseDialog();
  const mutation = useResumable(
    api.useMutation('post', '/wp-json/wkwc_wallet/v1/withdrawals/{id}/cancel'),
    {
      name: `cancel-withdrawal:${id}`,
      request: (path: { id: number }) => ({ params: { path } }),
      onSuccess: () => {
        toast('Withdrawal cancelled');
        close();
      },
    },
  );
  return (
    <FormDialog
      title="Cancel this withdrawal?"
      submit="Cancel withdrawal"
      tone="danger"
      mutation={mutation}

      onSubmit={() => mutation.mutate({ id })}
    >
      <p>
        The <Money amount={amount} /> on hold goes back to your wallet.
      </p>
    </FormDialog>
  );
}

function Line({ withdrawal }: { withdrawal: Withdrawal }): ReactNode {
  const { method, amount, fee, payout, status, details, note, payout_reference } = withdrawal;
  const { date, money } = useFormats();
  const isPaying = status === 'pending' || status === 'approved';
  return (
    <StatusItem
      title={payoutTerm(method)}
      amount={amount}
      when={date(withdrawal.created_at)}
      status={status}
    >
      <div className="muted">
        <p>{Object.values(payoutFacts(details)).join(' · ')}</p>
        {isPaying && fee > 0 && (
          <p>
            You receive {money(payout)} after a fee of {money(fee)}.
          </p>
        )}
        {payout_reference && <p>Reference: {payout_reference}</p>}
        {note && <p>From the store: {note}</p>}
      </div>
      {status === 'pending' && (
        <DialogButton size="small" dialog={<CancelDialog withdrawal={withdrawal} />}>
          Cancel
        </DialogButton>
      )}
    </StatusItem>
  );
}

export function PastWithdrawals(): ReactNode {
  const { query, onPage } = useFilters({});
  const result = api.useQuery('get', '/wp-json/wkwc_wallet/v1/withdrawals', { params: { query } });
  const empty = <Empty icon={Landmark} title="None yet" />;
  return (
    <Card title="Your withdrawals">
      <PagedList className="cases" result={result} onPage={onPage} empty={empty}>
        {(withdrawal) => <Line withdrawal={withdrawal} />}
      </PagedList>
    </Card>
  );
}

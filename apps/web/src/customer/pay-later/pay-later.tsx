import { CalendarClock } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, useResumable } from '../../api';
import { Button } from '../../kit/buttons';
import { useFormats } from '../../kit/formats';
import { InDoubtNotice } from '../../kit/in-doubt-notice';
import { PagedList, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { ErrorNotice, Notice } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { Headline, StatusItem } from '../../kit/status-item';
import { toast } from '../../kit/toasts';
import { useMe } from '../../session/me';
import { FeatureGate } from '../shell/feature-gate';
import { type Owed, RepayDialog, type Repayment } from './repay-dialog';

export default function PayLater(): ReactNode {
  const { money, date } = useFormats();
  const { query, onPage } = useFilters({});
  const result = api.useQuery('get', '/wp-json/wkwc_wallet/v1/bnpl', { params: { query } });
  const [owed, repay] = useState<Owed>();
  const mutation = useResumable(api.useMutation('post', '/wp-json/wkwc_wallet/v1/bnpl_repay'), {
    name: `repay:${useMe().user_id}`,
    request: (body: Repayment) => ({ body }),
    onSuccess: ({ amount }) => {
      toast(`You repaid ${money(amount)}`);
      repay(undefined);
    },
  });
  const close = (): void => {
    mutation.reset();
    repay(undefined);
  };
  const { outstanding = 0, debt_cap = 0, items = [] } = result.data ?? {};
  const empty = (
    <Empty icon={CalendarClock} title="You have not borrowed anything">
      What you choose to pay later at checkout shows here.
    </Empty>
  );

  return (
    <Page title="Pay later" about="Buy now, and repay from your wallet by the due date.">
      <InDoubtNotice
        mutation={mutation}
        what={({ amount }) => `your repayment of ${money(amount)}`}
      />
      {!owed && <ErrorNotice error={mutation.error} />}
      {items.some(({ status }) => status === 'overdue') && (
        <Notice tone="warning">A payment is overdue. Repay it to use Pay later again.</Notice>
      )}
      {outstanding > 0 && (
        <Card>
          <Headline label="You owe" amount={outstanding} />
          <p className="muted">Your limit is {money(debt_cap)}.</p>
          <div className="form-buttons">
            <Button tone="primary" onClick={() => repay({ outstanding })}>
              Repay
            </Button>
          </div>
        </Card>
      )}
      {result.data && outstanding === 0 && (
        <FeatureGate feature="bnpl">
          <Card>
            <Headline label="You owe nothing, and can borrow up to" amount={debt_cap} />
          </Card>
        </FeatureGate>
      )}
      <Card title="Your purchases">
        <PagedList className="cases" result={result} onPage={onPage} empty={empty}>
          {(debt) => (
            <StatusItem
              title={`Order #${debt.order_id}`}
              amount={debt.outstanding || debt.amount}
              when={debt.outstanding > 0 ? `Due ${date(debt.due_at)}` : date(debt.created_at)}
              status={debt.status}
            >
              {debt.outstanding > 0 && debt.outstanding < debt.amount && (
                <p className="muted">Left of the {money(debt.amount)} that you borrowed.</p>
              )}
              {debt.outstanding > 0 && debt.outstanding < outstanding && (
                <Button size="small" onClick={() => repay(debt)}>
                  Repay this one
                </Button>
              )}
            </StatusItem>
          )}
        </PagedList>
      </Card>
      {owed && <RepayDialog owed={owed} mutation={mutation} onClose={close} />}
    </Page>
  );
}

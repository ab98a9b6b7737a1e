import { CalendarClock } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { C } from '../../api/client';
import { Button } from '../../kit/buttons';
import { Case, Headline } from '../../kit/cases';
import { useFormats } from '../../kit/formats';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { Unanswered } from '../../kit/unanswered';
import { useMe } from '../../session/me';
import { Gate } from '../shell/gate';
import { type Owed, Repaying, type Repayment } from './repaying';

export default function PayLater(): ReactNode {
  const { money, date } = useFormats();
  const { query, onPage } = useFilters({});
  const answer = useAnswer(['my-debts', query], () => C.GET('/bnpl', { params: { query } }));
  const [owed, repay] = useState<Owed>();
  const action = useAction((body: Repayment, headers) => C.POST('/bnpl_repay', { body, headers }), {
    name: `repay:${useMe().user_id}`,
    onDone: ({ amount }) => {
      toast(`You repaid ${money(amount)}`);
      repay(undefined);
    },
  });
  const close = (): void => {
    action.forgetProblem();
    repay(undefined);
  };
  const { outstanding = 0, debt_cap = 0, items = [] } = answer.data ?? {};
  const empty = (
    <Empty icon={CalendarClock} title="You have not borrowed anything">
      What you choose to pay later at checkout shows here.
    </Empty>
  );

  return (
    <Page title="Pay later" about="Buy now, and repay from your wallet by the due date.">
      <Unanswered action={action} what={({ amount }) => `your repayment of ${money(amount)}`} />
      {!owed && action.problem && <Notice tone="bad">{action.problem.message}</Notice>}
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
      {answer.data && outstanding === 0 && (
        <Gate feature="bnpl">
          <Card>
            <Headline label="You owe nothing, and can borrow up to" amount={debt_cap} />
          </Card>
        </Gate>
      )}
      <Card title="Your purchases">
        <Paged answer={answer} onPage={onPage} empty={empty}>
          {(debts) => (
            <ul className="cases">
              {debts.map((debt) => (
                <Case
                  key={debt.id}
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
                </Case>
              ))}
            </ul>
          )}
        </Paged>
      </Card>
      {owed && <Repaying owed={owed} action={action} onClose={close} />}
    </Page>
  );
}

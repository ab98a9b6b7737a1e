import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { C } from '../../api/client';
import { useFormats } from '../../kit/formats';
import { Notice } from '../../kit/notices';
import { Page } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { Unanswered } from '../../kit/unanswered';
import { useMe } from '../../session/me';
import { Gate } from '../shell/gate';
import { type Asked, NewWithdrawal } from './new-withdrawal';
import { PastWithdrawals } from './past-withdrawals';

export default function Withdrawals(): ReactNode {
  const { money } = useFormats();
  const [timesAsked, setTimesAsked] = useState(0);
  const [isReviewing, setReviewing] = useState(false);
  const action = useAction((body: Asked, headers) => C.POST('/withdrawals', { body, headers }), {
    name: `withdraw:${useMe().user_id}`,
    onDone: () => {
      toast('Withdrawal requested');
      setReviewing(false);
      setTimesAsked(timesAsked + 1);
    },
  });
  const onReview = (isOpen: boolean): void => {
    action.forgetProblem();
    setReviewing(isOpen);
  };

  return (
    <Page title="Withdrawals" about="Have money from your wallet paid out to you.">
      <Unanswered action={action} what={({ amount }) => `your withdrawal of ${money(amount)}`} />
      {!isReviewing && action.problem && <Notice tone="bad">{action.problem.message}</Notice>}
      <Gate feature="withdrawals">
        <NewWithdrawal
          key={timesAsked}
          action={action}
          isReviewing={isReviewing}
          onReview={onReview}
        />
      </Gate>
      <PastWithdrawals />
    </Page>
  );
}

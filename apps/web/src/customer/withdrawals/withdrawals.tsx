import type { ReactNode } from 'react';
import { client } from '../../api';
import { useFields } from '../../kit/fields';
import { Page } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { UnknownOutcome } from '../send/payment/outcomes';
import { type Credentials, usePayment } from '../send/payment/payment';
import { CodeStep } from '../send/payment/step-up';
import { FeatureGate } from '../shell/feature-gate';
import { BLANK, NewWithdrawal, type WithdrawalDraft } from './new-withdrawal';
import { PastWithdrawals } from './past-withdrawals';

export default function Withdrawals(): ReactNode {
  // Kept here, so that going back from the code finds the form as it was left.
  const fields = useFields(BLANK);
  const payment = usePayment({
    name: 'withdraw',
    pay: ({ amount, method, details, otp }: WithdrawalDraft & Credentials, headers) =>
      client.POST('/wp-json/wkwc_wallet/v1/withdrawals', {
        body: { amount, method, details, otp },
        headers,
      }),
    outcomeOf: () => ({}),
    onPaid: () => {
      toast('Withdrawal requested');
      fields.set(BLANK);
    },
  });

  const { progress } = payment;
  if (progress.step === 'code')
    return <CodeStep key={progress.sentAt} {...progress} payment={payment} />;
  if (progress.step === 'doubt') return <UnknownOutcome order={progress.order} payment={payment} />;
  return (
    <Page title="Withdrawals" about="Have money from your wallet paid out to you.">
      <FeatureGate feature="withdrawals">
        <NewWithdrawal fields={fields} payment={payment} />
      </FeatureGate>
      <PastWithdrawals />
    </Page>
  );
}

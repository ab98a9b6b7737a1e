import type { MouseEvent, ReactNode } from 'react';
import { useLocation } from 'react-router';
import { LinkButton } from '../../../kit/buttons';
import { WALLET } from '../../../session/paths';
import { Receipt, UnknownOutcome } from './outcomes';
import { type Draft, type PaymentMethod, usePayment } from './payment';
import { Review } from './review';
import { CodeStep, PasswordStep } from './step-up';

interface Props<Own extends Draft, Data> extends PaymentMethod<Own, Data> {
  /** The receipt's title, and its link to a page of the wallet. */
  readonly receipt: { readonly title: string; readonly link: string; readonly path: string };
  readonly isFree?: boolean;
  /** The form of the first step. It calls `review` when it is filled in. */
  readonly children: (review: (draft: Own) => void) => ReactNode;
}

/** The second half of a double click must not press a button of the next step. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail < 2 || !(event.target instanceof Element)) return;
  if (!event.target.closest('.form-buttons')) return;
  event.preventDefault();
  event.stopPropagation();
}

function Steps<Own extends Draft, Data>({
  receipt,
  isFree = false,
  children,
  ...method
}: Props<Own, Data>): ReactNode {
  const payment = usePayment(method);
  const { progress } = payment;
  switch (progress.step) {
    case 'form':
      return children((draft) => payment.goTo({ step: 'review', draft }));
    case 'review':
      return <Review draft={progress.draft} isFree={isFree} payment={payment} />;
    case 'code':
      return <CodeStep key={progress.sentAt} {...progress} payment={payment} />;
    case 'password':
      return <PasswordStep order={progress.order} payment={payment} />;
    case 'doubt':
      return <UnknownOutcome order={progress.order} payment={payment} />;
    case 'receipt':
      return (
        <Receipt title={receipt.title} order={progress.order} outcome={progress.outcome}>
          <LinkButton to={`${WALLET}/${receipt.path}`}>{receipt.link}</LinkButton>
        </Receipt>
      );
  }
}

/** Review, a code or password if the store asks for one, and a receipt. A link to the page starts afresh. */
export function PaymentFlow<Own extends Draft, Data>(props: Props<Own, Data>): ReactNode {
  return (
    <div onClickCapture={ignoreSecondClick}>
      <Steps key={useLocation().key} {...props} />
    </div>
  );
}

import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, LinkButton } from '../../../kit/buttons';
import { useFormats } from '../../../kit/formats';
import { Notice } from '../../../kit/notices';
import { Card, Facts, Page } from '../../../kit/page';
import { WALLET } from '../../../session/paths';
import type { Credentials, Draft, Order, Outcome, Payment } from './payment';
import { Summary } from './summary';

export function Receipt({
  title,
  order,
  outcome: { fee = order.fee, balance, number },
  children,
}: {
  title: string;
  order: Order<Draft>;
  outcome: Outcome;
  children: ReactNode;
}): ReactNode {
  const { money } = useFormats();
  return (
    <Page title={title}>
      <Card>
        <Summary icon={Check} amount={order.amount}>
          is now with {order.to}
        </Summary>
        <Facts
          facts={{
            Note: order.note || null,
            Fee: fee > 0 ? money(fee) : 'Free',
            Total: money(Number(order.amount) + fee),
            'Balance afterwards': balance !== undefined && money(balance),
            Reference: number !== undefined && `Transfer #${number}`,
          }}
        />
        <div className="form-buttons">
          <LinkButton tone="primary" to={WALLET}>
            Done
          </LinkButton>
          {children}
        </div>
      </Card>
    </Page>
  );
}

/** It has no way back to the form: a new payment would get a new key, and might be a second one. */
export function UnknownOutcome<Own extends Draft>({
  order,
  payment: { mutation },
}: {
  order: Order<Own> & Credentials;
  payment: Payment<Own>;
}): ReactNode {
  const { error } = mutation;
  return (
    <Page title="Checking your payment">
      <Card>
        <Summary amount={order.amount}>to {order.to}</Summary>
        <Notice tone="warning">
          We have not heard whether this went through. If it did, you will get the receipt. If not,
          we will finish it now. It cannot be sent twice.
        </Notice>
        {error && <p className="muted">{error.message}</p>}
        <div className="form-buttons">
          <Button tone="primary" isBusy={mutation.isPending} onClick={() => mutation.mutate(order)}>
            Check and finish
          </Button>
        </div>
      </Card>
    </Page>
  );
}

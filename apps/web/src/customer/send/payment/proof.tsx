import { type ReactNode, useState } from 'react';
import { Button } from '../../../kit/buttons';
import { CodeField, ResendButton } from '../../../kit/code-field';
import { TextField } from '../../../kit/fields';
import { Form } from '../../../kit/form';
import { Money } from '../../../kit/formats';
import { Card, Page } from '../../../kit/page';
import { useMe } from '../../../session/me';
import type { Draft, Order, Payment, Proof } from './payment';
import { Summary } from './summary';

interface Props<Own extends Draft> {
  readonly order: Order<Own>;
  readonly payment: Payment<Own>;
}

function ProofForm<Own extends Draft>({
  title,
  order,
  proof,
  payment: { action, prove, goTo },
  beside,
  children,
}: Props<Own> & {
  title: string;
  proof: Proof;
  beside?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <Page title={title}>
      <Card>
        <Summary amount={order.amount}>
          to {order.to}
          {order.fee > 0 && (
            <>
              , plus a fee of <Money amount={order.fee} />
            </>
          )}
        </Summary>
        <Form
          action={action}
          onSubmit={() => prove(order, proof)}
          submit="Confirm"
          beside={
            <>
              <Button onClick={() => goTo({ step: 'form' })}>Go back</Button>
              {beside}
            </>
          }
        >
          {children}
        </Form>
      </Card>
    </Page>
  );
}

export function CodeStep<Own extends Draft>({
  sentAt,
  ...props
}: Props<Own> & { sentAt: number }): ReactNode {
  const [otp, setOtp] = useState('');
  const resend = (): void => props.payment.prove(props.order, { otp: undefined });
  return (
    <ProofForm
      {...props}
      title="Enter your code"
      proof={{ otp }}
      beside={<ResendButton sentAt={sentAt} onClick={resend} />}
    >
      <CodeField
        hint={`We sent it to ${useMe().email}. It works for ten minutes.`}
        value={otp}
        onChange={setOtp}
        autoFocus
      />
    </ProofForm>
  );
}

export function PasswordStep<Own extends Draft>(props: Props<Own>): ReactNode {
  const [password, setPassword] = useState('');
  return (
    <ProofForm {...props} title="Confirm it is you" proof={{ password }}>
      <TextField
        label="Your password"
        type="password"
        autoComplete="current-password"
        value={password}
        onChange={setPassword}
        required
        autoFocus
      />
    </ProofForm>
  );
}

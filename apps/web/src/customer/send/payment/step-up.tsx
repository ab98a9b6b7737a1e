import { type ReactNode, useState } from 'react';
import { Button } from '../../../kit/buttons';
import { CodeField, ResendButton } from '../../../kit/code-field';
import { Form } from '../../../kit/form';
import { Money } from '../../../kit/formats';
import { Card, Page } from '../../../kit/page';
import { useMe } from '../../../session/me';
import { PasswordField } from '../../../sign-in/fields';
import type { Credentials, Draft, Order, Payment } from './payment';
import { Summary } from './summary';

interface Props<Own extends Draft> {
  readonly order: Order<Own>;
  readonly payment: Payment<Own>;
}

function CredentialsForm<Own extends Draft>({
  title,
  order,
  credentials,
  payment: { mutation, confirm, goTo },
  beside,
  children,
}: Props<Own> & {
  title: string;
  credentials: Credentials;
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
          mutation={mutation}
          onSubmit={() => confirm(order, credentials)}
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
  const resend = (): void => props.payment.confirm(props.order, { otp: undefined });
  return (
    <CredentialsForm
      {...props}
      title="Enter your code"
      credentials={{ otp }}
      beside={<ResendButton sentAt={sentAt} onClick={resend} />}
    >
      <CodeField
        hint={`We sent it to ${useMe().email}. It works for ten minutes.`}
        value={otp}
        onChange={setOtp}
        autoFocus
      />
    </CredentialsForm>
  );
}

export function PasswordStep<Own extends Draft>(props: Props<Own>): ReactNode {
  const [password, setPassword] = useState('');
  return (
    <CredentialsForm {...props} title="Confirm it is you" credentials={{ password }}>
      <PasswordField label="Your password" value={password} onChange={setPassword} autoFocus />
    </CredentialsForm>
  );
}

import type { ReactNode } from 'react';
import { client } from '../../api';
import { useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { Card, Page } from '../../kit/page';
import { FeatureGate } from '../shell/feature-gate';
import { AmountToSend, NoteField } from './payment/fields';
import type { Credentials, Draft } from './payment/payment';
import { PaymentFlow } from './payment/payment-flow';
import { LivePrice } from './payment/price';
import { type Recipient, RecipientField } from './recipient-field';

const BLANK: { recipient: Recipient; amount: string; note: string } = {
  recipient: { text: '' },
  amount: '',
  note: '',
};

export default function SendPage(): ReactNode {
  const { values, bind, set } = useFields(BLANK);
  const { recipient, amount, note } = values;
  const draft: Draft = { to: recipient.text.trim(), recipientId: recipient.id, amount, note };

  return (
    <PaymentFlow
      name="send"
      pay={({ to, recipientId, amount, note, otp }: Draft & Credentials, headers) => {
        const payee = recipientId === undefined ? { recipient: to } : { recipient_id: recipientId };
        const body = { ...payee, amount, note, otp };
        return client.POST('/wp-json/wkwc_wallet/v1/send', { body, headers });
      }}
      outcomeOf={(sent) => ({
        fee: sent.fee,
        balance: sent.balance_after,
        number: sent.transfer_id,
      })}
      onPaid={() => set(BLANK)}
      receipt={{ title: 'Money sent', link: 'Send more', path: 'send' }}
    >
      {(review) => (
        <Page title="Send money">
          <FeatureGate feature="transfers">
            <Card>
              <Form onSubmit={() => review(draft)} submit="Review">
                <RecipientField {...bind('recipient')} />
                <AmountToSend {...bind('amount')} />
                <NoteField {...bind('note')} />
                <LivePrice amount={amount} recipientId={recipient.id} />
              </Form>
            </Card>
          </FeatureGate>
        </Page>
      )}
    </PaymentFlow>
  );
}

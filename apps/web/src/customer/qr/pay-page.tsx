import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';
import { client } from '../../api';
import { type Fields, TextField, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card } from '../../kit/page';
import { useMe } from '../../session/me';
import { AmountToSend, NoteField, payeeLabel } from '../send/payment/fields';
import type { Credentials, Draft } from '../send/payment/payment';
import { PaymentFlow } from '../send/payment/payment-flow';
import { Available, LivePrice } from '../send/payment/price';
import { Summary } from '../send/payment/summary';
import { FeatureGate } from '../shell/feature-gate';
import { QrPage } from './qr-page';
import { type Scanned, useScanned } from './scanned';

type QrDraft = Draft & { readonly code: string };

const BLANK = { amount: '', note: '' };

interface PayProps {
  readonly fields: Fields<typeof BLANK>;
  readonly review: (draft: QrDraft) => void;
}

const codeIn = (pasted: string): string => /[?&]code=([\w-]+)/.exec(pasted)?.[1] ?? pasted.trim();

function Paste({ refusal }: { refusal?: string }): ReactNode {
  const [, setSearch] = useSearchParams();
  const [text, setText] = useState('');
  return (
    <Card>
      {refusal && <Notice tone="warning">{refusal}</Notice>}
      <Form onSubmit={() => setSearch({ code: codeIn(text) })} submit="Continue">
        <TextField
          label="Code or link"
          hint="Point your phone’s camera at a QR code, or paste its link here."
          value={text}
          onChange={setText}
          autoComplete="off"
          autoCapitalize="none"
          required
        />
      </Form>
    </Card>
  );
}

function Terms({ scanned, fields, review }: PayProps & { scanned: Scanned }): ReactNode {
  const { code, amount: fixed, recipient } = scanned;
  const recipientId = recipient.user_id;
  const isOwn = recipientId === useMe().user_id;
  if (isOwn) return <Paste refusal="This is your own code. Show it to whoever is paying you." />;

  const to = payeeLabel(recipient.first_name, recipient.masked_email);
  const amount = fixed === null ? fields.values.amount : String(fixed);
  const draft = { code, to, recipientId, amount, note: fields.values.note };
  return (
    <Card title={fixed === null ? `Pay ${to}` : undefined}>
      <Form onSubmit={() => review(draft)} submit="Review">
        {fixed === null ? (
          <AmountToSend {...fields.bind('amount')} />
        ) : (
          <Summary amount={fixed}>
            to {to}
            <br />
            <Available />
          </Summary>
        )}
        <NoteField {...fields.bind('note')} />
        <LivePrice amount={amount} recipientId={recipientId} />
      </Form>
    </Card>
  );
}

function PayCode(paying: PayProps): ReactNode {
  const code = useSearchParams()[0].get('code') ?? '';
  const isWellFormed = /^[\w-]{1,64}$/.test(code);
  const result = useScanned(isWellFormed ? code : '');
  if (code === '') return <Paste />;
  if (!isWellFormed || result.error?.data.status === 404)
    return (
      <Paste refusal="This code does not work. It may have been replaced, so ask for a new one." />
    );
  return <Loaded result={result}>{(scanned) => <Terms scanned={scanned} {...paying} />}</Loaded>;
}

export default function PayPage(): ReactNode {
  const fields = useFields(BLANK);
  return (
    <PaymentFlow
      name="qr-pay"
      pay={({ code, amount, note, otp }: QrDraft & Credentials, headers) =>
        client.POST('/wp-json/wkwc_wallet/v1/qr_pay', {
          body: { code, amount, note, otp },
          headers,
        })
      }
      outcomeOf={(paid) => ({ balance: paid.balance_after, number: paid.transfer_id })}
      onPaid={() => fields.set(BLANK)}
      receipt={{ title: 'Payment sent', link: 'Pay another code', path: 'pay' }}
    >
      {(review: PayProps['review']) => (
        <QrPage>
          <FeatureGate feature="qr_pay">
            <PayCode fields={fields} review={review} />
          </FeatureGate>
        </QrPage>
      )}
    </PaymentFlow>
  );
}

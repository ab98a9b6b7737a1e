import { type ReactNode, useState } from 'react';
import { api, type ResponseOf, useIdempotent } from '../../api';
import { AmountField } from '../../kit/amount-field';
import { Copyable } from '../../kit/buttons';
import { Form } from '../../kit/form';
import { Money } from '../../kit/formats';
import { Card } from '../../kit/page';
import { useMe } from '../../session/me';
import { FeatureGate } from '../shell/feature-gate';
import { QrPage } from './qr-page';
import './qr.css';
import { useScanned } from './scanned';

type OwnCode = ResponseOf<'create_qr_code'>;

function Shown({ own: { svg, url, amount } }: { own: OwnCode }): ReactNode {
  return (
    <Card>
      <figure className="qr-code">
        <img src={`data:image/svg+xml,${encodeURIComponent(svg)}`} alt="My QR code" />
        <figcaption>
          <strong>Scan to pay me {amount !== null && <Money amount={amount} />}</strong>
          <p className="muted">It works with a phone’s camera, as often as you like.</p>
        </figcaption>
      </figure>
      <Copyable label="Payment link" text={url} />
    </Card>
  );
}

function MyCode(): ReactNode {
  // Making a code voids the last one, which may be printed, so this browser remembers it.
  const slot = `qr:${useMe().user_id}`;
  const [own, setOwn] = useState(
    () => JSON.parse(localStorage.getItem(slot) ?? 'null') as OwnCode | null,
  );
  const isReplaced = useScanned(own?.code ?? '').error?.data.status === 404;
  const current = isReplaced ? null : own;

  const [amount, setAmount] = useState('');
  const make = useIdempotent(
    api.useMutation('post', '/wp-json/wkwc_wallet/v1/qr_codes', {
      meta: { refetch: [] },
      onSuccess: (made) => {
        localStorage.setItem(slot, JSON.stringify(made));
        setOwn(made);
        scrollTo(0, 0);
      },
    }),
  );

  return (
    <>
      {current && <Shown own={current} />}
      <Card
        title={current ? 'Make a new code' : 'Get paid by QR code'}
        about="Any code that you made before stops working."
      >
        <Form
          mutation={make}
          onSubmit={() => make.mutate({ body: { amount: amount || undefined } })}
          submit={current ? 'Replace my code' : 'Show my code'}
        >
          <AmountField
            label="Amount (optional)"
            hint="Leave it empty to let the payer choose."
            value={amount}
            onChange={setAmount}
          />
        </Form>
      </Card>
    </>
  );
}

export default function MyCodePage(): ReactNode {
  // What stops a customer from paying does not stop them from being paid.
  const { reason } = useMe().features.qr_pay;
  const canReceive = reason === 'transfers_locked' || reason === 'rest_forbidden';
  return (
    <QrPage>
      {canReceive ? (
        <MyCode />
      ) : (
        <FeatureGate feature="qr_pay">
          <MyCode />
        </FeatureGate>
      )}
    </QrPage>
  );
}

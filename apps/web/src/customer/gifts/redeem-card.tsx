import { type ReactNode, useState } from 'react';
import { api, useResumable } from '../../api';
import { TextField } from '../../kit/fields';
import { Form } from '../../kit/form';
import { Money } from '../../kit/formats';
import { Notice } from '../../kit/notices';
import { Card } from '../../kit/page';
import { useMe } from '../../session/me';

export function RedeemCard(): ReactNode {
  const [code, setCode] = useState('');
  const [redeemed, setRedeemed] = useState<number>();
  const redeem = useResumable(api.useMutation('post', '/wp-json/wkwc_wallet/v1/redeem'), {
    name: `redeem:${useMe().user_id}`,
    request: (body: { code: string }) => ({ body }),
    onSuccess: ({ amount }) => {
      setRedeemed(amount);
      setCode('');
    },
    onError: () => setRedeemed(undefined),
  });
  const { inDoubt } = redeem;

  return (
    <Card title="Redeem a code">
      {inDoubt && (
        <Notice
          tone="warning"
          action={{ label: 'Check and finish', onClick: () => redeem.mutate(inDoubt) }}
        >
          We have not heard whether your code was redeemed.
        </Notice>
      )}
      {redeemed !== undefined && (
        <Notice tone="good">
          <Money amount={redeemed} /> has been added to your wallet.
        </Notice>
      )}
      <Form mutation={redeem} onSubmit={() => redeem.mutate({ code })} submit="Redeem">
        <TextField
          label="Gift code"
          hint="It is in the email about your gift."
          value={code}
          onChange={setCode}
          maxLength={64}
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          required
        />
      </Form>
    </Card>
  );
}

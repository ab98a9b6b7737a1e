import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, useResumable } from '../../api';
import { AmountField } from '../../kit/amount-field';
import { TextField, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { Card, Page } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { useMe } from '../../session/me';
import { NoteField } from '../send/payment/fields';
import { FeatureGate } from '../shell/feature-gate';
import { BACK, REQUESTS } from './wording';

const BLANK = { recipient_email: '', amount: '', message: '' };

export default function NewRequestPage(): ReactNode {
  const navigate = useNavigate();
  const ask = useResumable(api.useMutation('post', '/wp-json/walletpro/v1/money-requests'), {
    name: `request:${useMe().user_id}`,
    request: (body: typeof BLANK) => ({ body }),
    onSuccess: ({ id }) => {
      set(BLANK);
      toast('Request sent');
      void navigate(`${REQUESTS}/${id}`, { replace: true });
    },
  });
  // A request that got no answer comes back filled in, and sending it again makes no second one.
  const { values, bind, set } = useFields(ask.inDoubt ?? BLANK);

  return (
    <Page title="Request money" back={BACK}>
      <FeatureGate feature="money_requests">
        <Card>
          <Form mutation={ask} onSubmit={() => ask.mutate(values)} submit="Send request">
            <TextField
              label="From"
              hint="The email address of whoever should pay."
              type="email"
              autoComplete="off"
              required
              {...bind('recipient_email')}
            />
            <AmountField label="Amount" isLarge required {...bind('amount')} />
            <NoteField label="What is it for?" {...bind('message')} />
          </Form>
        </Card>
      </FeatureGate>
    </Page>
  );
}

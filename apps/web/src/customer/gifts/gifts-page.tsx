import type { ReactNode } from 'react';
import { P } from '../../api/client';
import { TextField, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { Card, Page } from '../../kit/page';
import { useMe } from '../../session/me';
import { useStore } from '../../session/store';
import { AmountToSend } from '../send/payment/fields';
import type { Draft, Proof } from '../send/payment/payment';
import { PaymentFlow } from '../send/payment/payment-flow';
import { LivePrice } from '../send/payment/price';
import { Gate } from '../shell/gate';
import { RedeemCard } from './redeem-card';
import { GiftsFromShop, GiftsToBuy } from './shop-gifts';

const BLANK = { to: '', amount: '' };

export default function GiftsPage(): ReactNode {
  const { values, bind, set } = useFields(BLANK);
  const hasFee = useStore().gifts_have_fee;
  // Codes and bought gifts work while giving from a wallet is off.
  const isOff = useMe().features.gifts.reason === 'feature_disabled';

  return (
    <PaymentFlow
      name="gift"
      isFree={!hasFee}
      pay={({ to, amount, otp }: Draft & Proof, headers) =>
        P.POST('/gifts', { body: { recipient_email: to, amount, otp }, headers })
      }
      outcomeOf={({ fee, sender_balance_after: balance }) => ({
        fee: Number(fee),
        balance: balance === undefined ? undefined : Number(balance),
      })}
      onPaid={() => set(BLANK)}
      receipt={{ title: 'Gift sent', link: 'Back to gifts', path: 'gifts' }}
    >
      {(review) => (
        <Page title="Gifts">
          {!isOff && (
            <Gate feature="gifts">
              <Card title="Send a gift" about="From your wallet to another customer’s.">
                <Form onSubmit={() => review(values)} submit="Review">
                  <TextField
                    label="Recipient’s email"
                    type="email"
                    autoComplete="off"
                    required
                    {...bind('to')}
                  />
                  <AmountToSend {...bind('amount')} />
                  {hasFee && <LivePrice amount={values.amount} />}
                </Form>
              </Card>
            </Gate>
          )}
          <RedeemCard />
          <GiftsToBuy />
          <GiftsFromShop />
        </Page>
      )}
    </PaymentFlow>
  );
}

import type { ReactNode } from 'react';
import { client } from '../../api';
import { TextField, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { Card, Page } from '../../kit/page';
import { useStore } from '../../kit/store';
import { useMe } from '../../session/me';
import { AmountToSend } from '../send/payment/fields';
import type { Credentials, Draft } from '../send/payment/payment';
import { PaymentFlow } from '../send/payment/payment-flow';
import { LivePrice } from '../send/payment/price';
import { FeatureGate } from '../shell/feature-gate';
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
      pay={({ to, amount, otp }: Draft & Credentials, headers) =>
        client.POST('/wp-json/walletpro/v1/gifts', {
          body: { recipient_email: to, amount, otp },
          headers,
        })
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
            <FeatureGate feature="gifts">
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
            </FeatureGate>
          )}
          <RedeemCard />
          <GiftsToBuy />
          <GiftsFromShop />
        </Page>
      )}
    </PaymentFlow>
  );
}

import { type ReactNode, useState } from 'react';
import { api, useResumable } from '../../api';
import { FormDialog } from '../../kit/dialogs';
import { Money, Time } from '../../kit/formats';
import { Notice } from '../../kit/notices';
import { Card } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { Figures } from '../shell/figures';
import { Adjust, type Subject } from './adjust';
import { type Customer, isClosed, nameOf } from './customer';
import { type Standing, WALLET_ROUTES } from './wallet';

const EXPIRIES_SHOWN = 3;

type Props = Subject & { standing?: Standing };

export function BalanceCard({ customer, wallet, standing }: Props): ReactNode {
  const expiring = wallet.expiring.reduce((sum, { amount }) => sum + amount, 0);
  const expiries = wallet.expiring.slice(0, EXPIRIES_SHOWN).map(({ amount, expires_at: at }) => (
    <div key={at}>
      <Money amount={amount} /> until <Time at={lastMomentBefore(at)} dateOnly />
    </div>
  ));

  return (
    <Card>
      <Figures
        figures={[
          {
            name: 'Balance',
            value: <Money amount={wallet.balance} />,
            about: (
              <>
                <Money amount={wallet.available} /> to spend
              </>
            ),
          },
          { name: 'On hold', value: <Money amount={wallet.held} /> },
          { name: 'Expiring', value: <Money amount={expiring} />, about: expiring > 0 && expiries },
          { name: 'Pay-later debt', value: standing ? <Money amount={standing.bnpl_debt} /> : '–' },
        ]}
      />
      {!!standing?.shortfall && <Shortfall customer={customer} amount={standing.shortfall} />}
      {!isClosed(customer) && <Adjust customer={customer} wallet={wallet} />}
    </Card>
  );
}

/** Credit that lasts through a day expires at the start of the next. */
const lastMomentBefore = (time: string): string => new Date(Date.parse(time) - 1).toISOString();

function Shortfall({ customer, amount }: { customer: Customer; amount: number }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const params = { path: { user_id: customer.user_id } };
  const writeOff = useResumable(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/wallets/{user_id}/write_off', {
      meta: { refetch: WALLET_ROUTES },
    }),
    {
      name: `write-off:${customer.user_id}`,
      request: () => ({ params }),
      onSuccess: () => {
        toast('The shortfall is written off.');
        setAsking(false);
      },
    },
  );

  return (
    <>
      <Notice tone="warning" action={{ label: 'Write off', onClick: () => setAsking(true) }}>
        Owes <Money amount={amount} /> for a gift or top-up that was spent and then reversed.
      </Notice>
      {isAsking && (
        <FormDialog
          title="Write off this shortfall?"
          submit="Write it off"
          tone="danger"
          mutation={writeOff}
          onSubmit={() => writeOff.mutate()}
          onClose={() => setAsking(false)}
        >
          <p>
            {nameOf(customer)} will no longer owe <Money amount={amount} />, and the store bears the
            loss. This cannot be undone.
          </p>
        </FormDialog>
      )}
    </>
  );
}

import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { A, type AnswerTo } from '../../api/client';
import { Button } from '../../kit/buttons';
import { FormDialog } from '../../kit/dialogs';
import { Time } from '../../kit/formats';
import { Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Facts, Page } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { useShopStatus } from '../shell/queues';
import { MovingIn } from './moving-in';
import { PairingSteps } from './pairing-steps';

/** The merchant pairs in another tab, and expects to see it here on coming back. */
const REFRESH_MS = 5000;

const timeOr = (never: string, at?: string | null): ReactNode => (at ? <Time at={at} /> : never);

function Disconnect({ onClose }: { onClose: () => void }): ReactNode {
  const disconnect = useAction(
    (_: void, headers) => A.DELETE('/woocommerce/pairing', { headers }),
    {
      onDone: () => {
        toast('Shop disconnected');
        onClose();
      },
    },
  );
  return (
    <FormDialog
      title="Disconnect the shop?"
      action={disconnect}
      submit="Disconnect shop"
      tone="danger"
      onSubmit={() => disconnect.run()}
      onClose={onClose}
    >
      <p>Balances stay, but nobody can pay with them and no orders arrive until you pair again.</p>
    </FormDialog>
  );
}

function PairedShop({ pairing }: { pairing: AnswerTo<'get_pairing'> }): ReactNode {
  const status = useShopStatus().data;
  const [isLeaving, setLeaving] = useState(false);
  return (
    <Card
      title="Your shop is paired"
      about="The plugin’s page in WordPress shows its health."
      actions={
        <Button size="small" onClick={() => setLeaving(true)}>
          Disconnect
        </Button>
      }
    >
      <Facts
        facts={{
          Shop: pairing.shop_url,
          Paired: timeOr('Never', pairing.paired_at),
          'Last call': timeOr('None yet', pairing.last_call_at),
          'Last order': timeOr('None yet', status?.last_order_at),
          'Last fetch': timeOr('None yet', status?.last_fetch_at),
        }}
      />
      {isLeaving && <Disconnect onClose={() => setLeaving(false)} />}
    </Card>
  );
}

export default function WooCommercePage(): ReactNode {
  const answer = useAnswer(['pairing'], () => A.GET('/woocommerce/pairing'), {
    refreshMs: REFRESH_MS,
  });
  const { fetch_error: fetchError, disabled_webhooks: disabled = [] } = useShopStatus().data ?? {};
  return (
    <Page
      title="WooCommerce"
      about="The plugin lets customers pay with their balance in your shop."
    >
      <Loaded answer={answer}>
        {(pairing) => (
          <div className="stack">
            {pairing.overridden_by.length > 0 && (
              <Notice tone="warning">
                These variables on the server override pairing: {pairing.overridden_by.join(', ')}.
                Remove them and restart the wallet to let pairing decide.
              </Notice>
            )}
            {fetchError && (
              <Notice tone="warning">
                Missed orders and customers could not be fetched. {fetchError}
              </Notice>
            )}
            {disabled.length > 0 && (
              <Notice tone="warning">
                These webhooks are switched off in the shop, so its news arrives late:{' '}
                {disabled.join(', ')}. Set them to Active in WooCommerce → Settings → Advanced →
                Webhooks.
              </Notice>
            )}
            {pairing.paired_at && <PairedShop pairing={pairing} />}
            {pairing.paired_at && <MovingIn refreshMs={REFRESH_MS} />}
            {/* The key takes a code off the screen once it has been used. */}
            <PairingSteps key={pairing.paired_at} isPaired={pairing.paired_at !== null} />
          </div>
        )}
      </Loaded>
    </Page>
  );
}

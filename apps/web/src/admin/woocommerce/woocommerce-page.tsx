import type { ReactNode } from 'react';
import { api, type ResponseOf, usePolledQuery } from '../../api';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { DialogButton } from '../../kit/dialog-host';
import { Time } from '../../kit/formats';
import { Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Facts, Page } from '../../kit/page';
import { useShopStatus } from '../shell/queues';
import { MoveInCard } from './move-in-card';
import { PairingSteps } from './pairing-steps';

/** The merchant pairs in another tab, and expects to see it here on coming back. */
const REFRESH_MS = 5000;

const timeOr = (never: string, at?: string | null): ReactNode => (at ? <Time at={at} /> : never);

function Disconnect(): ReactNode {
  return (
    <ConfirmDialog
      title="Disconnect the shop?"
      done="Shop disconnected"
      mutation={api.useMutation('delete', '/wp-json/wkwp-wallet/v1/woocommerce/pairing')}
      submit="Disconnect shop"
      tone="danger"
      request={{}}
    >
      <p>Balances stay, but nobody can pay with them and no orders arrive until you pair again.</p>
    </ConfirmDialog>
  );
}

function PairedShop({ pairing }: { pairing: ResponseOf<'get_pairing'> }): ReactNode {
  const status = useShopStatus().data;
  return (
    <Card
      title="Your shop is paired"
      about="The plugin’s page in WordPress shows its health."
      actions={
        <DialogButton size="small" dialog={<Disconnect />}>
          Disconnect
        </DialogButton>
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
    </Card>
  );
}

export default function WooCommercePage(): ReactNode {
  const result = usePolledQuery('/wp-json/wkwp-wallet/v1/woocommerce/pairing', REFRESH_MS);
  const { fetch_error: fetchError, disabled_webhooks: disabled = [] } = useShopStatus().data ?? {};
  return (
    <Page
      title="WooCommerce"
      about="The plugin lets customers pay with their balance in your shop."
    >
      <Loaded result={result}>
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
            {pairing.paired_at && <MoveInCard refreshMs={REFRESH_MS} />}
            {/* Pairing changes the React key, which takes the used code off the screen. */}
            <PairingSteps key={pairing.paired_at} isPaired={pairing.paired_at !== null} />
          </div>
        )}
      </Loaded>
    </Page>
  );
}

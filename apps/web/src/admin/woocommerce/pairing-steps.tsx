import { type ReactNode, useState } from 'react';
import { api, type ResponseOf, useIdempotent } from '../../api';
import { Button, Copyable, DownloadButton } from '../../kit/buttons';
import { Time } from '../../kit/formats';
import { ErrorNotice } from '../../kit/notices';
import { Card } from '../../kit/page';

export function PairingSteps({ isPaired }: { isPaired: boolean }): ReactNode {
  const [issued, setIssued] = useState<ResponseOf<'create_pairing_code'>>();
  const create = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/woocommerce/pairing_codes', {
      meta: { refetch: [] },
      onSuccess: setIssued,
    }),
  );
  return (
    <>
      <Card
        title={isPaired ? 'Update the plugin' : '1. Install the plugin'}
        about="In WordPress, go to Plugins → Add Plugin → Upload Plugin, and activate it."
      >
        <div className="row">
          <DownloadButton href="/wallet-ledger.zip">Download the plugin</DownloadButton>
        </div>
      </Card>
      <Card
        title={isPaired ? 'Pair again' : '2. Pair it'}
        about="In WordPress, go to WooCommerce → Wallet Ledger, and paste a pairing code."
      >
        <div className="stack">
          {issued && (
            <div className="field">
              <Copyable label="Pairing code" text={issued.code} />
              <p className="hint">
                It works once, until <Time at={issued.expires_at} />. Keep it as secret as a
                password.
              </p>
            </div>
          )}
          <ErrorNotice error={create.error} />
          <div className="row">
            <Button
              tone={issued || isPaired ? undefined : 'primary'}
              isBusy={create.isPending}
              onClick={() => create.mutate({})}
            >
              {issued ? 'Make another code' : 'Make a pairing code'}
            </Button>
          </div>
        </div>
      </Card>
    </>
  );
}

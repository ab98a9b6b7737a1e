import type { ReactNode } from 'react';
import { api, useIdempotent, usePolledQuery } from '../../api';
import { Button } from '../../kit/buttons';
import { Time } from '../../kit/formats';
import { Loaded } from '../../kit/loaded';
import { ErrorNotice, Notice } from '../../kit/notices';
import { Card } from '../../kit/page';

/** Shows, gives and withdraws the plugin's permission to set opening balances. */
export function MoveInCard({ refreshMs }: { refreshMs: number }): ReactNode {
  const result = usePolledQuery('/wp-json/wkwp-wallet/v1/woocommerce/move_in', refreshMs);
  const allow = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/woocommerce/move_in'),
  );
  const end = useIdempotent(
    api.useMutation('delete', '/wp-json/wkwp-wallet/v1/woocommerce/move_in'),
  );

  return (
    <Card
      title="Moving in"
      about="Bring balances from TeraWallet or WP Swings. In WordPress, go to WooCommerce → Moving in."
    >
      <Loaded result={result}>
        {({ allowed_until: until, ended_at: endedAt }) => (
          <div className="stack">
            {until ? (
              <Notice tone="warning">
                The plugin may set each customer’s opening balance until the move is done, or at the
                latest until <Time at={until} />.
              </Notice>
            ) : (
              <p>
                The plugin may not set opening balances.{' '}
                {endedAt && (
                  <>
                    Its last permission ended on <Time at={endedAt} />.
                  </>
                )}
              </p>
            )}
            <ErrorNotice error={allow.error ?? end.error} />
            <div className="row">
              <Button
                isBusy={allow.isPending || end.isPending}
                onClick={() => (until ? end : allow).mutate({})}
              >
                {until ? 'End the permission' : 'Allow the move'}
              </Button>
            </div>
          </div>
        )}
      </Loaded>
    </Card>
  );
}

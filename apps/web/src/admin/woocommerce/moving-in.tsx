import type { ReactNode } from 'react';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { A } from '../../api/client';
import { Button } from '../../kit/buttons';
import { Time } from '../../kit/formats';
import { Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card } from '../../kit/page';

/** Shows, gives and withdraws the plugin's permission to set opening balances. */
export function MovingIn({ refreshMs }: { refreshMs: number }): ReactNode {
  const answer = useAnswer(['move-in'], () => A.GET('/woocommerce/move_in'), { refreshMs });
  const allow = useAction((_: void, headers) => A.POST('/woocommerce/move_in', { headers }));
  const end = useAction((_: void, headers) => A.DELETE('/woocommerce/move_in', { headers }));
  const problem = allow.problem ?? end.problem;
  return (
    <Card
      title="Moving in"
      about="Bring balances from TeraWallet or WP Swings. In WordPress, go to WooCommerce → Moving in."
    >
      <Loaded answer={answer}>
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
            {problem && <Notice tone="bad">{problem.message}</Notice>}
            <div className="row">
              <Button
                isBusy={allow.isBusy || end.isBusy}
                onClick={() => (until ? end : allow).run()}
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

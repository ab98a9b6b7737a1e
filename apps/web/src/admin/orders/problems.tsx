import type { ReactNode } from 'react';
import { api, useIdempotent } from '../../api';
import { Button } from '../../kit/buttons';
import { useFormats } from '../../kit/formats';
import { ErrorNotice, Notice } from '../../kit/notices';
import { Card } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { AmountDialog, VoidDialog } from '../charges/charge-dialogs';
import {
  ChargeAgainDialog,
  DismissFlagDialog,
  DismissLineDialog,
  TakeBackDialog,
} from './flag-dialogs';
import { FundDialog } from './fund-dialog';
import { MatchDialog } from './refund-dialogs';
import { FLAGS, type Order, type OrderProps, type Problem } from './wording';

interface Choice {
  readonly label: string;
  readonly dialog: ReactNode;
}

/** The button for one of the actions that the server offers. */
function choiceOf(
  order: Order,
  { flag }: Problem,
  { action, amount = 0, ...ids }: Problem['actions'][number],
  money: (amount: number) => string,
): Choice | undefined {
  const line = order.lines.find(({ line_id }) => line_id === ids.line_id);
  const charge = order.charges.find(({ id }) => id === ids.charge_id);
  const refund = order.refunds.find(({ id }) => id === ids.refund_id);
  const item = line?.kind === 'gift' ? 'gift' : 'top-up';
  const shopRefundId = ids.shop_refund_id;

  switch (action) {
    case 'reprocess':
      return undefined;
    case 'dismiss':
      return { label: 'Leave as it is', dialog: <DismissFlagDialog order={order} flag={flag} /> };
    case 'fund':
      return (
        line && { label: `Fund the ${item}`, dialog: <FundDialog order={order} line={line} /> }
      );
    case 'dismiss_line':
      return (
        line && { label: 'Leave unfunded', dialog: <DismissLineDialog order={order} line={line} /> }
      );
    case 'take_back':
      return (
        line && {
          label: `Take back ${money(amount)} of the ${item}`,
          dialog: <TakeBackDialog order={order} line={line} suggested={amount} />,
        }
      );
    case 'capture':
      return (
        charge && {
          label: `Capture ${money(amount)}`,
          dialog: <AmountDialog charge={charge} step="capture" />,
        }
      );
    case 'void':
      return (
        charge && { label: `Release ${money(amount)}`, dialog: <VoidDialog charge={charge} /> }
      );
    case 'refund_charge':
      return (
        charge && {
          label: `Return ${money(amount)} to the wallet`,
          dialog: (
            <AmountDialog charge={charge} step="refund" most={amount} shopRefundId={shopRefundId} />
          ),
        }
      );
    case 'charge_again':
      return (
        charge && {
          label: `Charge the wallet ${money(amount)}`,
          dialog: <ChargeAgainDialog charge={charge} amount={amount} />,
        }
      );
    case 'match':
      return (
        refund && {
          label: `Match ${money(amount)} with the shop's refund #${shopRefundId}`,
          dialog: <MatchDialog order={order} refund={refund} suggested={shopRefundId} />,
        }
      );
  }
}

export function Problems({ order, open }: OrderProps): ReactNode {
  const { money } = useFormats();
  const path = { order_id: order.order_id };
  const check = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/orders/{order_id}/reprocess', {
      onSuccess: ({ flags }) => toast(flags.length > 0 ? 'Checked, and still flagged' : 'Settled'),
    }),
  );
  return (
    <Card title="This order needs your decision">
      {order.problems.map((problem, index) => (
        <Notice key={index} tone="warning">
          <strong>{FLAGS[problem.flag]}</strong>
          <p>{problem.message}</p>
          <div className="row problem-actions">
            {problem.actions
              .flatMap((action) => choiceOf(order, problem, action, money) ?? [])
              .map(({ label, dialog }, position) => (
                <Button key={position} size="small" onClick={() => open(dialog)}>
                  {label}
                </Button>
              ))}
            {problem.actions.some(({ action }) => action === 'reprocess') && (
              <Button
                size="small"
                isBusy={check.isPending}
                onClick={() => check.mutate({ params: { path } })}
              >
                Check again
              </Button>
            )}
          </div>
        </Notice>
      ))}
      <ErrorNotice error={check.error} />
    </Card>
  );
}

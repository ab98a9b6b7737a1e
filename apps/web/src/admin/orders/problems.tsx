import type { ReactNode } from 'react';
import { api, useIdempotent } from '../../api';
import { Button } from '../../kit/buttons';
import { DialogButton } from '../../kit/dialog-host';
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

type Choice = readonly [label: string, dialog: ReactNode];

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
  const sum = money(amount);

  switch (action) {
    case 'reprocess':
      return undefined;
    case 'dismiss':
      return ['Leave as it is', <DismissFlagDialog order={order} flag={flag} />];
    case 'fund':
      return line && [`Fund the ${item}`, <FundDialog order={order} line={line} />];
    case 'dismiss_line':
      return line && ['Leave unfunded', <DismissLineDialog order={order} line={line} />];
    case 'take_back':
      return (
        line && [
          `Take back ${sum} of the ${item}`,
          <TakeBackDialog order={order} line={line} suggested={amount} />,
        ]
      );
    case 'capture':
      return charge && [`Capture ${sum}`, <AmountDialog charge={charge} step="capture" />];
    case 'void':
      return charge && [`Release ${sum}`, <VoidDialog charge={charge} />];
    case 'refund_charge':
      return (
        charge && [
          `Return ${sum} to the wallet`,
          <AmountDialog charge={charge} step="refund" most={amount} shopRefundId={shopRefundId} />,
        ]
      );
    case 'charge_again':
      return (
        charge && [
          `Charge the wallet ${sum}`,
          <ChargeAgainDialog charge={charge} amount={amount} />,
        ]
      );
    case 'match':
      return (
        refund && [
          `Match ${sum} with the shop's refund #${shopRefundId}`,
          <MatchDialog order={order} refund={refund} suggested={shopRefundId} />,
        ]
      );
  }
}

export function Problems({ order }: OrderProps): ReactNode {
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
              .map((action) => choiceOf(order, problem, action, money))
              .filter((choice) => choice !== undefined)
              .map(([label, dialog], position) => (
                <DialogButton key={position} size="small" dialog={dialog}>
                  {label}
                </DialogButton>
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

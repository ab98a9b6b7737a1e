import type { ReactNode } from 'react';
import { A } from '../../api/client';
import { Money } from '../../kit/formats';
import { Decision } from '../records/decisions';
import type { Line, Order } from './wording';

export interface LineProps {
  readonly order: Order;
  readonly line: Line;
}

export function Dismissing({ order: { order_id } }: { order: Order }): ReactNode {
  return (
    <Decision
      title="Mark this order as settled?"
      submit="Mark as settled"
      done="Order settled"
      input={{ order_id }}
      call={(path, headers) => A.POST('/orders/{order_id}/dismiss', { params: { path }, headers })}
    >
      <p>Its flags are cleared and no money moves. Items that are on hold stay unfunded.</p>
    </Decision>
  );
}

export function LeavingUnfunded({ order: { order_id }, line: { line_id } }: LineProps): ReactNode {
  return (
    <Decision
      title="Leave this item unfunded?"
      submit="Leave unfunded"
      done="Item left unfunded"
      input={{ order_id, line_id }}
      call={(path, headers) =>
        A.POST('/orders/{order_id}/lines/{line_id}/dismiss', { params: { path }, headers })
      }
    >
      <p>Nobody is credited. You can still fund it later, or refund the buyer in the shop.</p>
    </Decision>
  );
}

export function TakingBack({ order: { order_id }, line }: LineProps): ReactNode {
  return (
    <Decision
      title="Take this credit back?"
      submit="Take back"
      tone="danger"
      done="Credit taken back"
      name={`take-back:${order_id}:${line.line_id}`}
      input={{ order_id, line_id: line.line_id }}
      call={(path, headers) =>
        A.POST('/orders/{order_id}/lines/{line_id}/take_back', { params: { path }, headers })
      }
    >
      <p>
        <Money amount={line.credited ?? line.total} /> is taken back for good. If it has been spent,
        it is collected from the next money that arrives.
      </p>
    </Decision>
  );
}

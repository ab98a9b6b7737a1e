import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Money } from '../../../kit/formats';
import './payment.css';

/** The amount, large, above a line that says who gets it. */
export function Summary({
  icon: Icon,
  amount,
  children,
}: {
  icon?: LucideIcon;
  amount: number | string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="payment-summary">
      {Icon && <Icon aria-hidden />}
      <strong>
        <Money amount={amount} />
      </strong>
      <p>{children}</p>
    </div>
  );
}

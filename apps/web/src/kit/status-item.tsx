import type { ReactNode } from 'react';
import { Money } from './formats';
import { Badge } from './notices';
import './status-item.css';

/** One line of a list with the class `cases`: a withdrawal, a refund request or a debt, with its status. */
export function StatusItem({
  title,
  amount,
  when,
  status,
  children,
}: {
  title: string;
  amount: number;
  when: string;
  status: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <>
      <strong>{title}</strong>
      <strong>
        <Money amount={amount} />
      </strong>
      <span className="muted">{when}</span>
      <Badge status={status} />
      <div className="stack case-more">{children}</div>
    </>
  );
}

/** A page's main amount, in large type. */
export function Headline({ label, amount }: { label: string; amount: number }): ReactNode {
  return (
    <div>
      <p className="muted">{label}</p>
      <p className="headline-amount">
        <Money amount={amount} />
      </p>
    </div>
  );
}

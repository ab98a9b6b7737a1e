import type { ReactNode } from 'react';
import './cases.css';
import { Money } from './formats';
import { Badge } from './notices';

/** One line of a `<ul className="cases">`: an amount that waits for somebody, or has been dealt with. */
export function Case({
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
    <li>
      <strong>{title}</strong>
      <strong>
        <Money amount={amount} />
      </strong>
      <span className="muted">{when}</span>
      <Badge status={status} />
      <div className="case-more">{children}</div>
    </li>
  );
}

/** The figure that a page is about. */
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

import { Inbox, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Answer } from '../api/answers';
import { Button } from './buttons';
import { Notice } from './notices';

export function Spinner(): ReactNode {
  return <div className="spinner" role="status" aria-label="Loading" />;
}

/** The loading and the error state of an answer. */
export function Loaded<Data>({
  answer,
  children,
}: {
  answer: Answer<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (answer.data !== undefined) return children(answer.data);
  if (!answer.error || answer.isFetching) return <Spinner />;
  const retry = !answer.error.isFinal && (
    <Button size="small" onClick={() => void answer.refetch()}>
      Try again
    </Button>
  );
  return (
    <Notice tone="bad" action={retry}>
      {answer.error.message}
    </Notice>
  );
}

export function Empty({
  icon: Icon = Inbox,
  title,
  children,
}: {
  icon?: LucideIcon;
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="empty">
      <Icon aria-hidden />
      <strong>{title}</strong>
      {children}
    </div>
  );
}

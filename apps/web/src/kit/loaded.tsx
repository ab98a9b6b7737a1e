import { Inbox, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { isFinalRefusal, type QueryResult } from '../api';
import { Notice } from './notices';

export function Spinner(): ReactNode {
  return <div className="spinner" role="status" aria-label="Loading" />;
}

/** The loading and the error state of a query. */
export function Loaded<Data>({
  result,
  children,
}: {
  result: QueryResult<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (result.data !== undefined) return children(result.data);
  if (!result.error || result.isFetching) return <Spinner />;
  const retry = { label: 'Try again', onClick: () => void result.refetch() };
  return (
    <Notice tone="bad" action={!isFinalRefusal(result.error) && retry}>
      {result.error.message}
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

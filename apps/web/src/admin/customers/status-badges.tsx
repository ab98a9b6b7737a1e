import type { ReactNode } from 'react';
import { Badge } from '../../kit/notices';
import { type Customer, isErased } from './customer';

export function StatusBadges({ customer }: { customer: Customer }): ReactNode {
  if (isErased(customer)) return <Badge status="erased" />;
  if (customer.merged_into !== null) return <Badge status="merged" />;
  return (
    <>
      <Badge status={customer.status} />{' '}
      {customer.transfers_locked && <Badge status="locked by staff" tone="warning" />}{' '}
      {customer.transfers_disabled && <Badge status="self-locked" tone="warning" />}
    </>
  );
}

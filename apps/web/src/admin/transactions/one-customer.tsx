import type { ReactNode } from 'react';
import { Button } from '../../kit/buttons';
import type { Bound } from '../../kit/fields';
import { Notice } from '../../kit/notices';
import { nameOf, useCustomer } from '../customers/customer';
import { CustomerLink } from '../customers/customer-link';

/** Says that a list is narrowed to one customer, and widens it again. */
export function OneCustomer({ value, onChange }: Bound): ReactNode {
  const customer = useCustomer(Number(value)).data;
  const widen = (
    <Button size="small" onClick={() => onChange('')}>
      Show everyone
    </Button>
  );
  return (
    <Notice action={widen}>
      Only for{' '}
      {customer ? (
        <CustomerLink userId={customer.user_id} label={nameOf(customer)} />
      ) : (
        'one customer'
      )}
    </Notice>
  );
}

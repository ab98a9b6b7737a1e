import type { ReactNode } from 'react';
import type { Bound } from '../../kit/fields';
import { Notice } from '../../kit/notices';
import { nameOf, useCustomer } from '../customers/customer';
import { CustomerLink } from '../customers/customer-link';

/** Says that a list is narrowed to one customer, and widens it again. */
export function OneCustomer({ value, onChange }: Bound): ReactNode {
  const customer = useCustomer(Number(value)).data;
  const link = customer && <CustomerLink userId={customer.user_id} label={nameOf(customer)} />;
  return (
    <Notice action={{ label: 'Show everyone', onClick: () => onChange('') }}>
      Only for {link ?? 'one customer'}
    </Notice>
  );
}

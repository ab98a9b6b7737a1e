import { useOutletContext } from 'react-router';
import { type Answer, queries, useAnswer } from '../../api/answers';
import { A, type Resource } from '../../api/client';

export type Customer = Resource<'Account'>;

export const nameOf = (customer: Customer): string =>
  isErased(customer)
    ? 'Erased customer'
    : [customer.first_name, customer.last_name].filter(Boolean).join(' ') ||
      (isClosed(customer) ? 'Merged account' : customer.email);

export const isErased = ({ email }: Customer): boolean => email.endsWith('@erased.invalid');

/** Erased, or merged into another. Its address is then only a placeholder. */
export const isClosed = (customer: Customer): boolean =>
  isErased(customer) || customer.merged_into !== null;

export const useCustomer = (id: number): Answer<Customer> =>
  useAnswer(['customer', id], () => A.GET('/customers/{id}', { params: { path: { id } } }));

/** Fetching the whole card again would pass the rate limit after a few switches in a row. */
export function showChanged(customer: Customer): void {
  void queries.invalidateQueries({
    predicate: ({ meta }) => !meta?.isLasting,
    refetchType: 'none',
  });
  queries.setQueryData(['customer', customer.user_id], customer);
}

/** For the tabs of a customer's page. */
export const useShownCustomer = (): Customer => useOutletContext<Customer>();

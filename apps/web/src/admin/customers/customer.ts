import { useOutletContext } from 'react-router';
import { type Answer, useAnswer } from '../../api/answers';
import { A, type Resource } from '../../api/client';

export type Customer = Resource<'Account'>;

export const nameOf = (customer: Customer): string =>
  isErased(customer)
    ? 'Erased customer'
    : [customer.first_name, customer.last_name].filter(Boolean).join(' ') || customer.email;

export const isErased = ({ email }: Customer): boolean => email.endsWith('@erased.invalid');

export const useCustomer = (id: number): Answer<Customer> =>
  useAnswer(['customer', id], () => A.GET('/customers/{id}', { params: { path: { id } } }));

/** For the tabs of a customer's page. */
export const useShownCustomer = (): Customer => useOutletContext<Customer>();

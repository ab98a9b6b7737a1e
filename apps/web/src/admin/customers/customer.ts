import { useQuery } from '@tanstack/react-query';
import { useOutletContext } from 'react-router';
import { api, queryClient, type QueryResult, type Resource } from '../../api';
import { type PageOf, useDebounced } from '../../kit/lists';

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

const customerQuery = (id: number) =>
  api.queryOptions('get', '/wp-json/wkwp-wallet/v1/customers/{id}', { params: { path: { id } } });

export const useCustomer = (id: number): QueryResult<Customer> => useQuery(customerQuery(id));

/** Searches once typing has paused. `search` is the text that the result is for. */
export function useCustomerSearch(
  typed: string,
  per_page?: number,
): { search: string; result: QueryResult<PageOf<Customer>> } {
  const search = useDebounced(typed.trim());
  const init = { params: { query: { search, per_page } } };
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/customers', init, {
    enabled: search !== '',
  });
  return { search, result };
}

/** Shows the customer as a change returned them, which saves fetching them again. */
export function cacheCustomer(customer: Customer): void {
  queryClient.setQueryData(customerQuery(customer.user_id).queryKey, customer);
}

/** For the tabs of a customer's page. */
export const useShownCustomer = (): Customer => useOutletContext<Customer>();

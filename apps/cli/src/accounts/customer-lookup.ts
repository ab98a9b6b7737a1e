import { dataOf, type QueryOf, type Resource } from '@wallet/api-client';
import { readList, type StoreClient } from '../connection';
import { Failure } from '../output';

export const CUSTOMER = 'an id, an email address or a username';

export const listCustomers = (
  store: StoreClient,
  filters: QueryOf<'list_customers'>,
  limit?: number,
): Promise<Resource<'Account'>[]> =>
  readList(
    (paging) =>
      store.GET('/wp-json/wkwp-wallet/v1/customers', {
        params: { query: { ...filters, ...paging } },
      }),
    limit,
  );

/** Digits are always an id. Anything else must match whole, so a near miss never gets the money. */
export async function findCustomer(store: StoreClient, name: string): Promise<Resource<'Account'>> {
  const search = name.trim().toLowerCase();
  if (/^\d+$/.test(search))
    return dataOf(
      store.GET('/wp-json/wkwp-wallet/v1/customers/{id}', {
        params: { path: { id: Number(search) } },
      }),
    );
  const similar = search ? await listCustomers(store, { search }) : [];
  const customer = similar.find(({ email, username }) =>
    [email, username].some((known) => known?.toLowerCase() === search),
  );
  if (!customer) throw new Failure(`There is no customer "${name}".`);
  return customer;
}

export const customerId = async (store: StoreClient, name: string): Promise<number> =>
  (await findCustomer(store, name)).user_id;

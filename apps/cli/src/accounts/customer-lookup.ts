import { A, type StoreClient } from '../connection';
import { Failure } from '../output';

export const CUSTOMER = 'an id, an email address or a username';

export interface Customer {
  readonly user_id: number;
  readonly email: string;
  readonly username: string | null;
}

/** Digits are always an id. Anything else must match whole, so a near miss never gets the money. */
export async function findCustomer(store: StoreClient, name: string): Promise<Customer> {
  const search = name.trim().toLowerCase();
  if (/^\d+$/.test(search)) return store.get(`${A}/customers/${search}`);
  const similar = search ? await store.list<Customer>(`${A}/customers`, { search }) : [];
  const customer = similar.find(({ email, username }) =>
    [email, username].some((known) => known?.toLowerCase() === search),
  );
  if (!customer) throw new Failure(`There is no customer "${name}".`);
  return customer;
}

export const customerId = async (store: StoreClient, name: string): Promise<number> =>
  (await findCustomer(store, name)).user_id;

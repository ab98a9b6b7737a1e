import { FIRST_OWN_ID } from '@wallet/contracts';
import type { AccountsClient } from '@wallet/accounts-client';
import { fieldsOf } from '../kit/fields';
import type { Values } from '../kit/parameters';
import type { RouteSpec } from '../kit/route';

const NAMES_A_CUSTOMER = /^(?!shop_)(\w+_)?(user|customer|sender|recipient|actor)_id$/;

/** Known by their names, so that a new route cannot forget to take the shop's id. */
export const customerIdFieldsOf = ({ input, path }: RouteSpec): string[] =>
  fieldsOf(input)
    .map(({ name }) => name)
    .filter((name) => NAMES_A_CUSTOMER.test(name) || path.includes(`/customers/{${name}}`));

/** Puts the account's own id in place of each linked id of the shop's, so that no route sees one. */
export async function withOwnIds(
  route: RouteSpec,
  input: object,
  accounts: AccountsClient,
): Promise<object> {
  const replaced = await Promise.all(
    customerIdFieldsOf(route).map(async (name): Promise<Values> => {
      const id = (input as Values)[name];
      const user = typeof id === 'number' && id < FIRST_OWN_ID && (await accounts.find({ id }));
      return user ? { [name]: user.id } : {};
    }),
  );
  // An input's class may have getters, so the copy keeps its prototype.
  const copy = Object.create(Object.getPrototypeOf(input) as object) as object;
  return Object.assign(copy, input, ...replaced) as object;
}

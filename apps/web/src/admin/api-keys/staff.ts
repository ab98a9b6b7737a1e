import { api } from '../../api';
import type { Customer } from '../customers/customer';

function useUsersWithRole(role: string): readonly Customer[] {
  const query = { role, status: 'active', per_page: 100 } as const;
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/customers', { params: { query } });
  return result.data?.items ?? [];
}

/** The active staff, whom a key can act as: a label with the address and role for each user id. */
export function useStaff(): Readonly<Record<string, string>> {
  const managers = useUsersWithRole('shop_manager');
  const administrators = useUsersWithRole('administrator');
  return Object.fromEntries([
    ...managers.map(({ user_id: id, email }) => [id, `${email} (shop manager)`] as const),
    ...administrators.map(({ user_id: id, email }) => [id, `${email} (administrator)`] as const),
  ]);
}

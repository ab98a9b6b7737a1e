import { useAnswer } from '../../api/answers';
import { A } from '../../api/client';
import type { Customer } from '../customers/customer';

function useHolders(role: string): readonly Customer[] {
  const query = { role, status: 'active', per_page: 100 } as const;
  const answer = useAnswer(['customers', query], () => A.GET('/customers', { params: { query } }));
  return answer.data?.items ?? [];
}

/** Whom a key can act as: each active member of staff's address and role, by user id. */
export function useStaff(): Readonly<Record<string, string>> {
  const managers = useHolders('shop_manager');
  const administrators = useHolders('administrator');
  return Object.fromEntries([
    ...managers.map(({ user_id: id, email }) => [id, `${email} (shop manager)`] as const),
    ...administrators.map(({ user_id: id, email }) => [id, `${email} (administrator)`] as const),
  ]);
}

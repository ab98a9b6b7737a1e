import type { ReactNode } from 'react';
import { Link } from 'react-router';

/** Leads to a customer's card. Somebody without an account is only named. */
export function CustomerLink({
  userId,
  label,
}: {
  userId: number | null | undefined;
  label?: string | null;
}): ReactNode {
  if (!userId) return label ?? '–';
  return <Link to={`/admin/customers/${userId}`}>{label || 'View customer'}</Link>;
}

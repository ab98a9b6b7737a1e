import type { ReactNode } from 'react';
import { Link } from 'react-router';

/** A link to a customer's page, or only the label for somebody without an account. */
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

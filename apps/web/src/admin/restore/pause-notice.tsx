import type { ReactNode } from 'react';
import { useMatch } from 'react-router';
import { api } from '../../api';
import { Notice } from '../../kit/notices';
import './restore.css';

/** Stands above every page of the console until an administrator ends the pause. */
export function PauseNotice(): ReactNode {
  const { data } = api.useQuery(
    'get',
    '/wp-json/wkwp-wallet/v1/restore',
    {},
    // A pause begins only while the store is stopped, so one "no" is enough.
    { staleTime: Infinity, meta: { isLasting: true } },
  );
  const isReviewing = useMatch('/admin/restore');
  if (!data?.paused || isReviewing) return null;
  return (
    <div className="pause-notice">
      <Notice tone="warning" action={{ label: 'Review', to: '/admin/restore' }}>
        The store was restored from a backup. Payouts, webhooks and mail are paused.
      </Notice>
    </div>
  );
}

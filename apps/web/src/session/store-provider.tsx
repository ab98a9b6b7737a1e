import type { ReactNode } from 'react';
import { api } from '../api';
import { Loaded } from '../kit/loaded';
import { StoreContext } from '../kit/store';

export function StoreProvider({ children }: { children: ReactNode }): ReactNode {
  const result = api.useQuery(
    'get',
    '/wp-json/wkwc_wallet/v1/store',
    {},
    { staleTime: Infinity, meta: { isLasting: true } },
  );
  return (
    <Loaded result={result}>
      {(store) => <StoreContext value={store}>{children}</StoreContext>}
    </Loaded>
  );
}

import { useQuery } from '@tanstack/react-query';
import { createContext, type ReactNode, use } from 'react';
import { C } from '../api/client';
import { dataOf } from '../api/problem';
import { Loaded } from '../kit/loaded';

const loadStore = () => dataOf(C.GET('/store'));

export type Store = Awaited<ReturnType<typeof loadStore>>;

export const STORE = ['store'];

const StoreContext = createContext<Store | undefined>(undefined);

export function StoreProvider({ children }: { children: ReactNode }): ReactNode {
  const answer = useQuery({
    queryKey: STORE,
    queryFn: loadStore,
    staleTime: Infinity,
    meta: { isLasting: true },
  });
  return (
    <Loaded answer={answer}>
      {(store) => <StoreContext value={store}>{children}</StoreContext>}
    </Loaded>
  );
}

/** The store's name, currency and time zone. */
export function useStore(): Store {
  const store = use(StoreContext);
  if (!store) throw new Error('The store is not loaded');
  return store;
}

import { createContext, use } from 'react';
import type { ResponseOf } from '../api';

export type Store = ResponseOf<'get_store'>;

export const StoreContext = createContext<Store | undefined>(undefined);

/** The store's name, currency and time zone. */
export function useStore(): Store {
  const store = use(StoreContext);
  if (!store) throw new Error('The store is not loaded');
  return store;
}

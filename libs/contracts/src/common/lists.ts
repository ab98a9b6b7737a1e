import type { Timestamp } from './actor';

/** A numbered page for a screen, or the rows after a key for an export. */
export type Slice =
  | { readonly page: number; readonly perPage: number }
  | { readonly after: string | null; readonly limit: number };

export interface Page<Item> {
  readonly items: readonly Item[];
  /** All rows that match. It is not counted, and is 0, when slicing by key. */
  readonly total: number;
  /** When slicing by key: the `after` of the next slice, or null at the end. */
  readonly next: string | null;
}

export const mapPage = <From, To>(page: Page<From>, convert: (item: From) => To): Page<To> => ({
  ...page,
  items: page.items.map(convert),
});

/** `from` is included and `before` is not. */
export interface Period {
  readonly from?: Timestamp;
  readonly before?: Timestamp;
}

/** Asks for a slice of the items in a period. Each of the named fields can filter them. */
export type Search<Item = unknown, Field extends keyof Item = never> = Period &
  Partial<Pick<Item, Field>> & { readonly slice: Slice };

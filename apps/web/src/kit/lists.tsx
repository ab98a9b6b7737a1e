import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useSearchParams } from 'react-router';
import type { QueryResult } from '../api';
import { Button } from './buttons';
import type { Fields } from './fields';
import { Loaded } from './loaded';
import { Table, type TableProps } from './table';

const DEBOUNCE_MS = 350;

/** A value once it has stopped changing, so that typing does not send a call for each key. */
export function useDebounced<Value>(value: Value): Value {
  const text = JSON.stringify(value);
  const [debounced, setDebounced] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setDebounced(text), DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return JSON.parse(debounced) as Value;
}

type Chosen<Values> = { [Name in keyof Values]?: Exclude<Values[Name], ''> };

export interface Filters<Values> extends Pick<Fields<Values>, 'values' | 'bind'> {
  /** For the API: the filters that are set, and the page. */
  readonly query: Chosen<Values> & { page: number };
  readonly isFiltered: boolean;
  readonly onPage: (page: number) => void;
}

/** A list's filters and page. They live in the address, so a list can be linked to and gone back to. */
export function useFilters<Values extends Record<string, string>>(
  defaults: Values,
): Filters<Values> {
  const [search, setSearch] = useSearchParams();
  const inAddress = Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, search.get(name) ?? value]),
  ) as Values;
  // The address updates a moment late, which would move the caret, so typed values are kept here too.
  const [typed, setTyped] = useState<{ values: Values; over: URLSearchParams }>();
  const values = typed?.over === search ? typed.values : inAddress;
  const chosen = useDebounced(Object.entries(values).filter(([, value]) => value !== ''));

  return {
    values,
    bind: (name) => ({
      value: values[name],
      onChange: (value) => {
        const next = { ...values, [name]: value };
        setTyped({ values: next, over: search });
        const changed = Object.entries(next).filter(([key, now]) => now !== defaults[key]);
        setSearch(changed, { replace: true });
      },
    }),
    query: {
      ...(Object.fromEntries(chosen) as Chosen<Values>),
      page: Number(search.get('page')) || 1,
    },
    isFiltered: chosen.length > 0,
    onPage: (page) => setSearch({ ...Object.fromEntries(search), page: String(page) }),
  };
}

export interface PageOf<Item> {
  readonly page: number;
  readonly per_page: number;
  readonly total: number;
  readonly items: readonly Item[];
}

export interface PagedProps<Item> {
  readonly result: QueryResult<PageOf<Item>>;
  readonly empty: ReactNode;
  readonly onPage?: (page: number) => void;
}

/** A list's loading, error and empty states, and with `onPage` its pager. */
export function Paged<Item>({
  result,
  empty,
  onPage,
  children,
}: PagedProps<Item> & { children: (items: readonly Item[]) => ReactNode }): ReactNode {
  const show = ({ page, per_page: size, total, items }: PageOf<Item>): ReactNode => (
    <div className="paged" aria-busy={result.isPlaceholderData}>
      {items.length > 0 ? children(items) : empty}
      {onPage && (total > size || page > 1) && (
        <nav className="pager" aria-label="Pages">
          <span className="muted">
            Page {page.toLocaleString()} of {Math.ceil(total / size).toLocaleString()}
          </span>
          <Button size="small" disabled={page <= 1} onClick={() => onPage(page - 1)}>
            <ChevronLeft aria-hidden /> Previous
          </Button>
          <Button size="small" disabled={page * size >= total} onClick={() => onPage(page + 1)}>
            Next <ChevronRight aria-hidden />
          </Button>
        </nav>
      )}
    </div>
  );
  return <Loaded result={result}>{show}</Loaded>;
}

export type PagedTableProps<Row> = PagedProps<Row> & Omit<TableProps<NoInfer<Row>>, 'rows'>;

export function PagedTable<Row>({
  label,
  columns,
  keyOf,
  ...paged
}: PagedTableProps<Row>): ReactNode {
  const table = { label, columns, keyOf };
  return <Paged {...paged}>{(rows) => <Table rows={rows} {...table} />}</Paged>;
}

/** Its child draws the content of one `<li>`. */
export function PagedList<Item extends { id: number }>({
  className,
  children,
  ...paged
}: PagedProps<Item> & { className: string; children: (item: Item) => ReactNode }): ReactNode {
  const line = (item: Item): ReactNode => <li key={item.id}>{children(item)}</li>;
  return <Paged {...paged}>{(items) => <ul className={className}>{items.map(line)}</ul>}</Paged>;
}

import { CircleCheck, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import {
  csvUrl,
  type DataAt,
  type GetPath,
  type QueryAt,
  type QueryResult,
  useListQuery,
} from '../../api';
import { Button } from '../../kit/buttons';
import { PeriodFields, SelectField, TextField } from '../../kit/fields';
import { humanise } from '../../kit/formats';
import { type PageOf, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import type { TableProps } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { ListPage } from './list-page';

type RowAt<Path extends GetPath> = DataAt<Path> extends PageOf<infer Row> ? Row : never;
type StatusAt<Path extends GetPath> =
  QueryAt<Path> extends { status?: infer Status } ? Status & string : never;

type Chosen<Status> = {
  page: number;
  status?: Status;
  user_id?: number;
  order_id?: number;
} & Partial<Record<'from' | 'to' | 'search', string>>;

interface Props<Path extends GetPath> extends Pick<TableProps<RowAt<Path>>, 'columns' | 'keyOf'> {
  readonly title: string;
  readonly about: string;
  readonly path: Path;
  readonly statuses: readonly StatusAt<Path>[];
  /** The status that waits for staff. The list starts with it, unless the address names a customer. */
  readonly waiting?: StatusAt<Path>;
  readonly hasOrderFilter?: boolean;
  readonly search?: { label: string; placeholder: string };
  /** For a route that names its filters differently. */
  readonly queryOf?: (chosen: Chosen<StatusAt<Path>>) => QueryAt<Path>;
}

const BLANK = { from: '', to: '', user_id: '', order_id: '', search: '' };

const idIn = (text = ''): number | undefined => Number(text.replace(/\D/g, '')) || undefined;

/** A page of one route's records, with filters by status and date, and an export of what they match. */
export function RecordList<Path extends GetPath>(props: Props<Path>): ReactNode {
  const { path, statuses, waiting, hasOrderFilter, search, queryOf, ...page } = props;
  const [address] = useSearchParams();
  const status: string = address.has('user_id') ? '' : (waiting ?? '');
  const { query: typed, bind, isFiltered, onPage } = useFilters({ status, ...BLANK });
  const chosen = {
    ...typed,
    status: statuses.find((known) => known === typed.status),
    user_id: idIn(typed.user_id),
    order_id: idIn(typed.order_id),
  };
  const query = queryOf?.(chosen) ?? chosen;
  const result = useListQuery(path, query) as QueryResult<PageOf<RowAt<Path>>>;

  const isNarrowed = Object.keys(BLANK).some((name) => name in typed);
  const empty =
    waiting && typed.status === waiting && !isNarrowed ? (
      <Empty icon={CircleCheck} title="Nothing is waiting for you">
        <Button onClick={() => bind('status').onChange('')}>
          Show all {page.title.toLowerCase()}
        </Button>
      </Empty>
    ) : isFiltered ? (
      <Empty icon={SearchX} title="Nothing matches these filters" />
    ) : (
      <Empty title="Nothing here yet" />
    );
  const showEverybody = { label: 'Show everybody', onClick: () => bind('user_id').onChange('') };
  const notice = chosen.user_id && (
    <Notice action={showEverybody}>
      Showing only <CustomerLink userId={chosen.user_id} label="one customer" />.
    </Notice>
  );
  const choices = { '': 'All', ...Object.fromEntries(statuses.map((one) => [one, humanise(one)])) };

  return (
    <ListPage
      {...page}
      csv={csvUrl(path, query)}
      notice={notice}
      filters={
        <>
          <SelectField<string> label="Status" choices={choices} {...bind('status')} />
          {hasOrderFilter && <TextField label="Order" inputMode="numeric" {...bind('order_id')} />}
          {search && <TextField type="search" {...search} {...bind('search')} />}
          <PeriodFields bind={bind} />
        </>
      }
      result={result}
      onPage={onPage}
      empty={empty}
    />
  );
}

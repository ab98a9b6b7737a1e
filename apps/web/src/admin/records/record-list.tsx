import { CircleCheck, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { csvUrl, type QueryResult } from '../../api';
import { Button, DownloadButton } from '../../kit/buttons';
import { PeriodFields, SelectField } from '../../kit/fields';
import { humanise } from '../../kit/formats';
import { PagedTable, type PageOf } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import type { Column } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import type { RecordFilters } from './record-filters';
import './records.css';

type Query = Readonly<Record<string, string | number | boolean | undefined>>;

function Nothing({ title, filters }: { title: string; filters: RecordFilters<string> }): ReactNode {
  if (filters.isQueue) {
    return (
      <Empty icon={CircleCheck} title="Nothing is waiting for you">
        <Button onClick={() => filters.bind('status').onChange('')}>
          Show all {title.toLowerCase()}
        </Button>
      </Empty>
    );
  }
  if (filters.isFiltered) return <Empty icon={SearchX} title="Nothing matches these filters" />;
  return <Empty title="Nothing here yet" />;
}

/** A page of records, with filters by status and date, and an export of what they match. */
export function RecordList<Row>({
  title,
  about,
  path,
  filters,
  query = { ...filters.query },
  result,
  columns,
  keyOf,
  children,
}: {
  title: string;
  about: string;
  /** The list's route, for its export. */
  path: string;
  filters: RecordFilters<string>;
  /** For a route that names its filters differently. */
  query?: Query;
  result: QueryResult<PageOf<Row>>;
  columns: readonly Column<NoInfer<Row>>[];
  keyOf?: (row: NoInfer<Row>) => number;
  /** Further filters. */
  children?: ReactNode;
}): ReactNode {
  const { bind, statuses } = filters;
  const choices = { '': 'All', ...Object.fromEntries(statuses.map((one) => [one, humanise(one)])) };
  const csv = csvUrl(path, query);
  const showEverybody = (
    <Button size="small" onClick={() => bind('user_id').onChange('')}>
      Show everybody
    </Button>
  );

  return (
    <Page title={title} about={about} actions={<DownloadButton href={csv} />}>
      {filters.query.user_id && (
        <Notice action={showEverybody}>
          Showing only <CustomerLink userId={filters.query.user_id} label="one customer" />.
        </Notice>
      )}
      <Card>
        <div className="filters">
          <SelectField<string> label="Status" choices={choices} {...bind('status')} />
          {children}
          <PeriodFields bind={bind} />
        </div>
        <PagedTable
          result={result}
          onPage={filters.onPage}
          empty={<Nothing title={title} filters={filters} />}
          label={title}
          columns={columns}
          keyOf={keyOf}
        />
      </Card>
    </Page>
  );
}

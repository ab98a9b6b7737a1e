import { CircleCheck, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAnswer } from '../../api/answers';
import { signedUrl } from '../../api/client';
import type { Reply } from '../../api/problem';
import { Button, DownloadButton } from '../../kit/buttons';
import { SelectField, TextField } from '../../kit/fields';
import { inWords } from '../../kit/formats';
import { Paged, type PageOf } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { type Column, Table } from '../../kit/table';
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
  ask,
  columns,
  keyOf,
  children,
}: {
  title: string;
  about: string;
  /** The list's route in the staff namespace. */
  path: string;
  filters: RecordFilters<string>;
  /** For a route that names its filters differently. */
  query?: Query;
  ask: () => Reply<PageOf<Row>>;
  columns: readonly Column<NoInfer<Row>>[];
  keyOf: (row: NoInfer<Row>) => number;
  /** Further filters. */
  children?: ReactNode;
}): ReactNode {
  const answer = useAnswer(['records', path, query], ask, { keepsLast: true });
  const { bind, statuses } = filters;
  const choices = { '': 'All', ...Object.fromEntries(statuses.map((one) => [one, inWords(one)])) };
  const csv = signedUrl('A', path, { ...query, page: undefined, format: 'csv' });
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
          <TextField label="From" type="date" {...bind('from')} />
          <TextField label="To" type="date" {...bind('to')} />
        </div>
        <Paged
          answer={answer}
          onPage={filters.onPage}
          empty={<Nothing title={title} filters={filters} />}
        >
          {(rows) => <Table label={title} rows={rows} columns={columns} keyOf={keyOf} />}
        </Paged>
      </Card>
    </Page>
  );
}

import type { ReactNode } from 'react';
import { DownloadButton } from '../../kit/buttons';
import { PagedTable, type PagedTableProps } from '../../kit/lists';
import { Card, Page, type PageProps } from '../../kit/page';

interface Props<Row> extends PageProps, Omit<PagedTableProps<Row>, 'label'> {
  /** The table's name, if that is not the title. */
  readonly label?: string;
  /** The address of the list's export, for a page that has no other `actions`. */
  readonly csv?: string;
  /** Shown above the list's card. */
  readonly notice?: ReactNode;
  readonly filters?: ReactNode;
}

/** A page with one table. Its children go between the filters and the table. */
export function ListPage<Row>(props: Props<Row>): ReactNode {
  const { title, about, csv, actions, notice, filters, children, ...table } = props;
  return (
    <Page title={title} about={about} actions={csv ? <DownloadButton href={csv} /> : actions}>
      {notice}
      <Card>
        {filters && <div className="filters">{filters}</div>}
        {children}
        <PagedTable label={title} {...table} />
      </Card>
    </Page>
  );
}

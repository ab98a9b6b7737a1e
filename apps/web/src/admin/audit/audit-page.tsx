import { ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import { csvUrl, useListQuery } from '../../api';
import { DownloadButton } from '../../kit/buttons';
import { useDialog } from '../../kit/confirm-dialogs';
import { PeriodFields, SelectField } from '../../kit/fields';
import { Time } from '../../kit/formats';
import { PagedTable, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import type { Column } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { detailsColumn } from '../records/columns';
import { OneCustomer } from '../transactions/one-customer';
import { EntryDialog } from './entry-dialog';
import { actionLabelOf, actorOf, type AuditEntry, TOPICS } from './labels';

const COLUMNS: Column<AuditEntry>[] = [
  { title: 'When', cell: (entry) => <Time at={entry.created_at} /> },
  { title: 'What', cell: (entry) => <strong>{actionLabelOf(entry)}</strong> },
  { title: 'By', cell: actorOf },
  { title: 'Customer', cell: (entry) => entry.user_id && <CustomerLink userId={entry.user_id} /> },
];

export default function AuditPage(): ReactNode {
  const filters = useFilters({ action: '', from: '', to: '', user_id: '' });
  const { bind, isFiltered, onPage } = filters;
  const query = { ...filters.query, user_id: Number(filters.query.user_id) || undefined };
  const result = useListQuery('/wp-json/wkwp-wallet/v1/audit_log', query);
  const [dialog, open] = useDialog();

  return (
    <Page
      title="Audit log"
      about="What staff, API keys and the command line have done."
      actions={<DownloadButton href={csvUrl('/wp-json/wkwp-wallet/v1/audit_log', query)} />}
    >
      <Card>
        <div className="filters">
          <SelectField<string>
            label="About"
            choices={{ '': 'Everything', ...TOPICS }}
            {...bind('action')}
          />
          <PeriodFields bind={bind} />
        </div>
        {query.user_id && <OneCustomer {...bind('user_id')} />}
        <PagedTable
          result={result}
          onPage={onPage}
          empty={<Empty icon={ScrollText} title={isFiltered ? 'Nothing matches' : 'Nothing yet'} />}
          label="Audit log"
          columns={[
            ...COLUMNS,
            detailsColumn<AuditEntry>((entry) => open(<EntryDialog entry={entry} />)),
          ]}
        />
      </Card>
      {dialog}
    </Page>
  );
}

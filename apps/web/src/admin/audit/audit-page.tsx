import { ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import { csvUrl, useListQuery } from '../../api';
import { PeriodFields, SelectField } from '../../kit/fields';
import { Time } from '../../kit/formats';
import { useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import type { Column } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { detailsColumn } from '../records/columns';
import { ListPage } from '../records/list-page';
import { OneCustomer } from '../transactions/one-customer';
import { EntryDialog } from './entry-dialog';
import { actionLabelOf, actorOf, type AuditEntry, TOPICS } from './labels';

const COLUMNS: Column<AuditEntry>[] = [
  { title: 'When', cell: (entry) => <Time at={entry.created_at} /> },
  { title: 'What', cell: (entry) => <strong>{actionLabelOf(entry)}</strong> },
  { title: 'By', cell: actorOf },
  { title: 'Customer', cell: (entry) => entry.user_id && <CustomerLink userId={entry.user_id} /> },
  detailsColumn((entry) => <EntryDialog entry={entry} />),
];

export default function AuditPage(): ReactNode {
  const filters = useFilters({ action: '', from: '', to: '', user_id: '' });
  const { bind, isFiltered, onPage } = filters;
  const query = { ...filters.query, user_id: Number(filters.query.user_id) || undefined };
  const result = useListQuery('/wp-json/wkwp-wallet/v1/audit_log', query);
  const topics = { '': 'Everything', ...TOPICS };

  return (
    <ListPage
      title="Audit log"
      about="What staff, API keys and the command line have done."
      csv={csvUrl('/wp-json/wkwp-wallet/v1/audit_log', query)}
      filters={
        <>
          <SelectField<string> label="About" choices={topics} {...bind('action')} />
          <PeriodFields bind={bind} />
        </>
      }
      result={result}
      onPage={onPage}
      empty={<Empty icon={ScrollText} title={isFiltered ? 'Nothing matches' : 'Nothing yet'} />}
      columns={COLUMNS}
    >
      {query.user_id && <OneCustomer {...bind('user_id')} />}
    </ListPage>
  );
}

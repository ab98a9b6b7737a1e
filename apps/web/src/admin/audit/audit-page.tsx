import { ScrollText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAnswer } from '../../api/answers';
import { A, signedUrl } from '../../api/client';
import { Button, DownloadButton } from '../../kit/buttons';
import { SelectField } from '../../kit/fields';
import { Time } from '../../kit/formats';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import { type Column, Table } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { OneCustomer } from '../transactions/one-customer';
import { PeriodFields } from '../transactions/period-fields';
import { type AuditEntry, deedOf, doerOf, TOPICS } from './deeds';
import { EntryDialog } from './entry-dialog';

const COLUMNS: Column<AuditEntry>[] = [
  { title: 'When', cell: (entry) => <Time at={entry.created_at} /> },
  { title: 'What', cell: (entry) => <strong>{deedOf(entry)}</strong> },
  { title: 'By', cell: doerOf },
  {
    title: 'Customer',
    cell: (entry) => entry.user_id && <CustomerLink userId={entry.user_id} />,
  },
];

export default function AuditPage(): ReactNode {
  const filters = useFilters({ action: '', from: '', to: '', user_id: '' });
  const { bind, isFiltered, onPage } = filters;
  const query = { ...filters.query, user_id: Number(filters.query.user_id) || undefined };
  const answer = useAnswer(['audit', query], () => A.GET('/audit_log', { params: { query } }), {
    keepsLast: true,
  });
  const [opened, setOpened] = useState<AuditEntry>();
  const details: Column<AuditEntry> = {
    title: '',
    cell: (entry) => (
      <Button size="small" onClick={() => setOpened(entry)}>
        Details
      </Button>
    ),
  };

  return (
    <Page
      title="Audit log"
      about="What staff, API keys and the command line have done."
      actions={
        <DownloadButton
          href={signedUrl('A', '/audit_log', { ...query, page: undefined, format: 'csv' })}
        />
      }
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
        <Paged
          answer={answer}
          onPage={onPage}
          empty={<Empty icon={ScrollText} title={isFiltered ? 'Nothing matches' : 'Nothing yet'} />}
        >
          {(entries) => (
            <Table
              label="Audit log"
              rows={entries}
              keyOf={({ id }) => id}
              columns={[...COLUMNS, details]}
            />
          )}
        </Paged>
      </Card>
      {opened && <EntryDialog entry={opened} onClose={() => setOpened(undefined)} />}
    </Page>
  );
}

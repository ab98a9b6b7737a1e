import { Plus, Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { csvUrl, useListQuery } from '../../api';
import { Button, DownloadButton } from '../../kit/buttons';
import { SelectField, TextField } from '../../kit/fields';
import { humanise, Time } from '../../kit/formats';
import { PagedTable, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import type { Column } from '../../kit/table';
import { type Customer, isClosed, nameOf } from './customer';
import { CustomerLink } from './customer-link';
import './customers.css';
import { ProfileDialog } from './profile-dialog';
import { StatusBadges } from './status-badges';
import { WaitingLinks } from './waiting-links';

const STATUSES = { '': 'All', active: 'Active', suspended: 'Suspended' };
const ROLES = {
  '': 'All',
  customer: 'Customer',
  shop_manager: 'Shop manager',
  administrator: 'Administrator',
};

const COLUMNS: readonly Column<Customer>[] = [
  { title: 'Name', cell: (row) => <CustomerLink userId={row.user_id} label={nameOf(row)} /> },
  { title: 'Email', cell: (row) => !isClosed(row) && row.email },
  { title: 'Role', cell: (row) => row.roles.map(humanise).join(', ') },
  { title: 'Status', cell: (row) => <StatusBadges customer={row} /> },
  { title: 'Joined', cell: (row) => <Time at={row.created_at} dateOnly /> },
];

export default function CustomersPage(): ReactNode {
  const [isAdding, setAdding] = useState(false);
  const { values, bind, query, onPage } = useFilters<{
    search: string;
    role: string;
    status: keyof typeof STATUSES;
  }>({ search: '', role: '', status: '' });
  const result = useListQuery('/wp-json/wkwp-wallet/v1/customers', query);

  return (
    <Page
      title="Customers"
      actions={
        <>
          <DownloadButton href={csvUrl('/wp-json/wkwp-wallet/v1/wallets')}>
            All balances
          </DownloadButton>
          <DownloadButton href={csvUrl('/wp-json/wkwp-wallet/v1/customers', values)} />
          <Button tone="primary" onClick={() => setAdding(true)}>
            <Plus aria-hidden /> Add customer
          </Button>
        </>
      }
    >
      <WaitingLinks />
      <Card>
        <div className="filters customer-search">
          <TextField
            label="Search"
            type="search"
            placeholder="Name, email or phone"
            {...bind('search')}
          />
          <SelectField<string> label="Role" choices={ROLES} {...bind('role')} />
          <SelectField label="Status" choices={STATUSES} {...bind('status')} />
        </div>
        <PagedTable
          result={result}
          empty={<Empty icon={Users} title="Nobody matches" />}
          onPage={onPage}
          label="Customers"
          columns={COLUMNS}
          keyOf={(row) => row.user_id}
        />
      </Card>
      {isAdding && <ProfileDialog onClose={() => setAdding(false)} />}
    </Page>
  );
}

import { Plus, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { csvUrl, useListQuery } from '../../api';
import { DownloadButton } from '../../kit/buttons';
import { DialogButton } from '../../kit/dialog-host';
import { SelectField, TextField } from '../../kit/fields';
import { humanise, Time } from '../../kit/formats';
import { useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import type { Column } from '../../kit/table';
import { ListPage } from '../records/list-page';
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
  const { values, bind, query, onPage } = useFilters<{
    search: string;
    role: string;
    status: keyof typeof STATUSES;
  }>({ search: '', role: '', status: '' });
  const result = useListQuery('/wp-json/wkwp-wallet/v1/customers', query);

  return (
    <ListPage
      title="Customers"
      actions={
        <>
          <DownloadButton href={csvUrl('/wp-json/wkwp-wallet/v1/wallets')}>
            All balances
          </DownloadButton>
          <DownloadButton href={csvUrl('/wp-json/wkwp-wallet/v1/customers', values)} />
          <DialogButton tone="primary" dialog={<ProfileDialog />}>
            <Plus aria-hidden /> Add customer
          </DialogButton>
        </>
      }
      notice={<WaitingLinks />}
      filters={
        <>
          <TextField
            label="Search"
            type="search"
            placeholder="Name, email or phone"
            className="customer-search"
            {...bind('search')}
          />
          <SelectField<string> label="Role" choices={ROLES} {...bind('role')} />
          <SelectField label="Status" choices={STATUSES} {...bind('status')} />
        </>
      }
      result={result}
      onPage={onPage}
      empty={<Empty icon={Users} title="Nobody matches" />}
      columns={COLUMNS}
      keyOf={(row) => row.user_id}
    />
  );
}

import type { ReactNode } from 'react';
import type { Resource } from '../../api';
import { LinkButton } from '../../kit/buttons';
import { humanise, Time } from '../../kit/formats';
import type { Column } from '../../kit/table';
import { CUSTOMER, STATUS } from '../records/columns';
import { RecordList } from '../records/record-list';

const COLUMNS: Column<Resource<'KycSummary'>>[] = [
  CUSTOMER,
  { title: 'Name', cell: ({ full_name }) => full_name },
  { title: 'Document', cell: ({ document_type }) => humanise(document_type ?? 'Set by staff') },
  STATUS,
  { title: 'Sent', cell: ({ submitted_at }) => <Time at={submitted_at} /> },
  {
    title: '',
    cell: ({ id, status }) => (
      <LinkButton size="small" to={`/admin/kyc/${id}`}>
        {status === 'pending' ? 'Review' : 'View'}
      </LinkButton>
    ),
  },
];

export default function KycQueue(): ReactNode {
  return (
    <RecordList
      title="Identity checks"
      about="Documents that customers sent to prove who they are."
      path="/wp-json/wkwp-wallet/v1/kyc"
      statuses={['pending', 'approved', 'rejected']}
      waiting="pending"
      columns={COLUMNS}
    />
  );
}

import type { ReactNode } from 'react';
import { Money, Time, useFormats } from '../../kit/formats';
import { Facts } from '../../kit/page';
import { Table } from '../../kit/table';
import { causeInWords } from './options';
import type { Report } from './upload';

const MAX_SHOWN = 100;

const ACTIONS: Record<Report['preview'][number]['action'], string> = {
  create: 'New customer',
  update: 'Fills in the profile',
  credit: 'Credit',
  debit: 'Debit',
  none: 'No change',
  skip: 'Skipped',
  refuse: 'Refused',
};

export function Findings({
  title,
  findings,
  total,
}: {
  title: string;
  findings: Report['problems'];
  total: number;
}): ReactNode {
  const { count } = useFormats();
  if (total === 0) return null;
  return (
    <>
      <h3>
        {title} ({total > MAX_SHOWN && `the first ${MAX_SHOWN} of `}
        {count(total)})
      </h3>
      <Table
        label={title}
        rows={findings.slice(0, MAX_SHOWN)}
        columns={[
          { title: 'Line', cell: ({ line }) => line ?? 'Whole file' },
          { title: 'Column', cell: ({ column }) => column },
          { title: 'Why', cell: ({ cause }) => causeInWords(cause) },
        ]}
      />
    </>
  );
}

export function Totals({ report }: { report: Report }): ReactNode {
  const { count, money } = useFormats();
  const { counts, credited, debited } = report;
  const hasMoney = report.kind !== 'customers';
  return (
    <Facts
      facts={{
        Rows: count(counts.rows),
        'New customers': counts.created > 0 && count(counts.created),
        'Profiles filled in': counts.updated > 0 && count(counts.updated),
        'Total in the file': hasMoney && `${money(report.total)} (${report.currency})`,
        'Added to wallets': hasMoney && <strong>{money(credited)}</strong>,
        'Taken from wallets': debited !== 0 && <strong>{money(debited)}</strong>,
      }}
    />
  );
}

export function FirstRows({ report: { preview } }: { report: Report }): ReactNode {
  if (preview.length === 0) return null;
  return (
    <>
      <h3>The first rows</h3>
      <Table
        label="The first rows"
        rows={preview}

        columns={[
          { title: 'Line', cell: ({ line }) => line },
          {
            title: 'Customer',
            cell: ({ email, name, external_id, user_id }) =>
              email ?? name ?? external_id ?? `Number ${user_id}`,
          },
          { title: 'What happens', cell: ({ action }) => ACTIONS[action] },
          { title: 'Note', cell: ({ note }) => note },
          { title: 'Expires', cell: ({ expires_at }) => expires_at && <Time at={expires_at} /> },
          {
            title: 'Amount',
            cell: ({ amount }) => amount !== null && <Money amount={amount} />,
            isNumber: true,
          },
        ]}
      />
    </>
  );
}

import type { ReactNode } from 'react';
import { Button } from '../../kit/buttons';
import { Time, useFormats } from '../../kit/formats';
import { Notice } from '../../kit/notices';
import { Table } from '../../kit/table';
import type { Report } from './upload';

const newBatchName = (): string => `import-${new Date().toISOString()}`;

/** For a file with rows that an earlier batch has paid: extend that batch, or start a new one. */
export function EarlierBatches({
  report,
  onChoose,
}: {
  report: Report;
  onChoose: (batch: string) => void;
}): ReactNode {
  const { count } = useFormats();
  return (
    <>
      <Notice tone="warning">
        Nothing was imported, because rows of this file were already paid. Extend their batch to pay
        only the other rows, or pay every row as a new batch. You see a preview first.
      </Notice>
      <Table
        label="Earlier batches"
        rows={report.earlier_batches}

        columns={[
          { title: 'Batch', cell: ({ batch }) => batch },
          { title: 'Paid', cell: ({ paid_at }) => <Time at={paid_at} /> },
          {
            title: 'Rows that it paid',
            cell: ({ shared_rows }) => `${count(shared_rows)} of ${count(report.counts.rows)}`,
          },
          {
            title: 'Pay only the others',
            cell: ({ batch }) => (
              <Button tone="primary" size="small" onClick={() => onChoose(batch)}>
                Extend this batch
              </Button>
            ),
          },
        ]}
      />
      <p>
        <Button onClick={() => onChoose(newBatchName())}>Pay every row as a new batch</Button>
      </p>
    </>
  );
}

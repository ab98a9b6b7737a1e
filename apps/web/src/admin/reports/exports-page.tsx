import { CalendarClock, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { A } from '../../api/client';
import { Button } from '../../kit/buttons';
import { FormDialog } from '../../kit/dialogs';
import { inWords, Time } from '../../kit/formats';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card } from '../../kit/page';
import { Table } from '../../kit/table';
import { toast } from '../../kit/toasts';
import { FREQUENCIES, NewExport, REPORTS } from './new-export';
import { ReportsPage } from './reports-page';

const filtersInWords = (filters: Readonly<Record<string, unknown>>): string =>
  Object.entries(filters)
    .map(([name, value]) => `${inWords(name)}: ${String(value).replaceAll('_', ' ')}`)
    .join(' · ');

export default function ExportsPage(): ReactNode {
  const { query, onPage } = useFilters({});
  const [isAdding, setAdding] = useState(false);
  const { page } = query;
  const answer = useAnswer(['exports', page], () =>
    A.GET('/scheduled_exports', { params: { query: { page } } }),
  );
  const empty = (
    <Empty icon={CalendarClock} title="No exports are scheduled">
      Have the month's figures waiting in your bookkeeper's inbox.
    </Empty>
  );

  return (
    <ReportsPage>
      <Card
        title="Scheduled exports"
        about="Mailed as CSV when each period ends."
        actions={
          <Button tone="primary" onClick={() => setAdding(true)}>
            <Plus aria-hidden /> New export
          </Button>
        }
      >
        <Paged answer={answer} empty={empty} onPage={onPage}>
          {(rows) => (
            <Table
              label="Scheduled exports"
              rows={rows}
              keyOf={({ id }) => id}
              columns={[
                {
                  title: 'Report',
                  cell: ({ report, filters }) => (
                    <>
                      {REPORTS[report]}
                      <p className="muted">{filtersInWords(filters)}</p>
                    </>
                  ),
                },
                { title: 'How often', cell: (row) => FREQUENCIES[row.frequency] },
                { title: 'Sent to', cell: (row) => row.recipients.join(', ') },
                { title: 'Last', cell: (row) => <Time at={row.last_run_at} dateOnly /> },
                { title: 'Next', cell: (row) => <Time at={row.next_run_at} dateOnly /> },
                { title: '', cell: (row) => <ExportButtons id={row.id} /> },
              ]}
            />
          )}
        </Paged>
      </Card>
      {isAdding && <NewExport onClose={() => setAdding(false)} />}
    </ReportsPage>
  );
}

function ExportButtons({ id }: { id: number }): ReactNode {
  const [isDeleting, setDeleting] = useState(false);
  const params = { path: { id } };
  const send = useAction(
    (_, headers) => A.POST('/scheduled_exports/{id}/run', { params, headers }),
    {
      onDone: ({ attached }) =>
        toast(
          attached
            ? 'The export is on its way.'
            : 'The file is too big to attach, so the mail links to it.',
        ),
    },
  );
  const remove = useAction(
    (_, headers) => A.DELETE('/scheduled_exports/{id}', { params, headers }),
    {
      onDone: () => toast('The export is deleted.'),
    },
  );

  return (
    <div className="row">
      <Button size="small" isBusy={send.isBusy} onClick={() => send.run()}>
        Run now
      </Button>
      <Button size="small" onClick={() => setDeleting(true)}>
        Delete
      </Button>
      {send.problem && <Notice tone="bad">{send.problem.message}</Notice>}
      {isDeleting && (
        <FormDialog
          title="Delete this export?"
          submit="Delete export"
          tone="danger"
          action={remove}
          onSubmit={() => remove.run()}
          onClose={() => setDeleting(false)}
        >
          <p>No more files will be mailed. The figures themselves stay.</p>
        </FormDialog>
      )}
    </div>
  );
}

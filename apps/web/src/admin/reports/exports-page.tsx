import { CalendarClock, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, useIdempotent } from '../../api';
import { Button } from '../../kit/buttons';
import { ConfirmDialog, useDialog } from '../../kit/confirm-dialogs';
import { humanise, Time } from '../../kit/formats';
import { PagedTable, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { ErrorNotice } from '../../kit/notices';
import { Card } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { FREQUENCIES, NewExport, REPORTS } from './new-export';
import { ReportsPage } from './reports-page';

const filtersInWords = (filters: Readonly<Record<string, unknown>>): string =>
  Object.entries(filters)
    .map(([name, value]) => `${humanise(name)}: ${String(value).replaceAll('_', ' ')}`)
    .join(' · ');

export default function ExportsPage(): ReactNode {
  const { query, onPage } = useFilters({});
  const [dialog, open] = useDialog();

  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/scheduled_exports', {
    params: { query },
  });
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
          <Button tone="primary" onClick={() => open(<NewExport />)}>
            <Plus aria-hidden /> New export
          </Button>
        }
      >
        <PagedTable
          result={result}
          empty={empty}
          onPage={onPage}
          label="Scheduled exports"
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
      </Card>
      {dialog}
    </ReportsPage>
  );
}

function ExportButtons({ id }: { id: number }): ReactNode {
  const [isDeleting, setDeleting] = useState(false);
  const params = { path: { id } };
  const send = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/scheduled_exports/{id}/run', {
      onSuccess: ({ attached }) =>
        toast(
          attached
            ? 'The export is on its way.'
            : 'The file is too big to attach, so the mail links to it.',
        ),
    }),
  );
  const remove = api.useMutation('delete', '/wp-json/wkwp-wallet/v1/scheduled_exports/{id}');
  return (
    <div className="row">
      <Button size="small" isBusy={send.isPending} onClick={() => send.mutate({ params })}>
        Run now
      </Button>
      <Button size="small" onClick={() => setDeleting(true)}>
        Delete
      </Button>
      <ErrorNotice error={send.error} />
      {isDeleting && (
        <ConfirmDialog
          title="Delete this export?"
          submit="Delete export"
          tone="danger"
          mutation={remove}
          done="The export is deleted."
          request={{ params }}
          onClose={() => setDeleting(false)}
        >
          <p>No more files will be mailed. The figures themselves stay.</p>
        </ConfirmDialog>
      )}
    </div>
  );
}

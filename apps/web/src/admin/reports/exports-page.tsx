import { CalendarClock, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, useIdempotent } from '../../api';
import { Button } from '../../kit/buttons';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { DialogButton } from '../../kit/dialog-host';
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
          <DialogButton tone="primary" dialog={<NewExport />}>
            <Plus aria-hidden /> New export
          </DialogButton>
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
              cell: ({ report }) => REPORTS[report],
              detail: ({ filters }) => filtersInWords(filters),
            },
            { title: 'How often', cell: (row) => FREQUENCIES[row.frequency] },
            { title: 'Sent to', cell: (row) => row.recipients.join(', ') },
            { title: 'Last', cell: (row) => <Time at={row.last_run_at} dateOnly /> },
            { title: 'Next', cell: (row) => <Time at={row.next_run_at} dateOnly /> },
            { title: '', cell: (row) => <ExportButtons id={row.id} /> },
          ]}
        />
      </Card>
    </ReportsPage>
  );
}

function ExportButtons({ id }: { id: number }): ReactNode {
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
  return (
    <div className="row">
      <Button size="small" isBusy={send.isPending} onClick={() => send.mutate({ params })}>
        Run now
      </Button>
      <DialogButton size="small" dialog={<DeleteDialog id={id} />}>
        Delete
      </DialogButton>
      <ErrorNotice error={send.error} />
    </div>
  );
}

function DeleteDialog({ id }: { id: number }): ReactNode {
  return (
    <ConfirmDialog
      title="Delete this export?"
      submit="Delete export"
      tone="danger"
      done="The export is deleted."
      mutation={api.useMutation('delete', '/wp-json/wkwp-wallet/v1/scheduled_exports/{id}')}
      request={{ params: { path: { id } } }}
    >
      <p>No more files will be mailed. The figures themselves stay.</p>
    </ConfirmDialog>
  );
}

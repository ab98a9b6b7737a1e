import type { ReactNode } from 'react';
import { api, KEEP_PREVIOUS, type ResponseOf } from '../../api';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { SelectField } from '../../kit/fields';
import { Time } from '../../kit/formats';
import { PagedTable, useFilters } from '../../kit/lists';
import { Empty, Loaded } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { Card, Facts } from '../../kit/page';
import type { Column } from '../../kit/table';
import { labelOf, leavesOf, PlainValue } from '../audit/plain-data';
import { detailsColumn, STATUS } from '../records/columns';
import { eventInWords } from './event-names';

type Delivery = ResponseOf<'ping_webhook'>;

const STATUSES = { '': 'All', delivered: 'Delivered', pending: 'Pending', failed: 'Failed' };
const WATCH_MS = 1500;

const isUntried = ({ status, error }: Delivery): boolean => status === 'pending' && !error;

const responseOf = ({ error, response_status }: Delivery): string =>
  error ?? (response_status ? `Accepted (${response_status})` : 'None yet');

const COLUMNS: Column<Delivery>[] = [
  { title: 'When', cell: ({ created_at }) => <Time at={created_at} /> },
  { title: 'Event', cell: ({ event }) => eventInWords(event) },
  STATUS,
  { title: 'Answer', cell: responseOf },
  { title: 'Tries', cell: ({ attempts }) => attempts, isNumber: true },
  detailsColumn((delivery) => <DeliveryDialog delivery={delivery} />),
];

const fieldsIn = (body: string): Record<string, ReactNode> =>
  Object.fromEntries(
    leavesOf(JSON.parse(body))
      .filter(([path]) => path !== 'event')
      .map(([path, value]) => [labelOf(path), <PlainValue key={path} value={value} />]),
  );

function DeliveryDialog({ delivery }: { delivery: Delivery }): ReactNode {
  const params = { path: { id: delivery.webhook_id, delivery_id: delivery.id } };
  const result = api.useQuery(
    'get',
    '/wp-json/wkwp-wallet/v1/webhooks/{id}/deliveries/{delivery_id}',
    { params },
  );
  const redeliver = api.useMutation(
    'post',
    '/wp-json/wkwp-wallet/v1/webhooks/{id}/deliveries/{delivery_id}/redeliver',
    { meta: { refetch: ['/wp-json/wkwp-wallet/v1/webhooks/{id}/deliveries'] } },
  );
  return (
    <ConfirmDialog
      isWide
      title={eventInWords(delivery.event)}
      done="On its way again"
      mutation={redeliver}
      submit="Send again"
      request={{ params }}
    >
      <Loaded result={result}>
        {(sent) => (
          <>
            <Facts
              facts={{
                Status: <Badge status={sent.status} />,
                'Last try': sent.last_attempt_at && <Time at={sent.last_attempt_at} />,
                'Next try': sent.next_attempt_at && <Time at={sent.next_attempt_at} />,
                Answer: responseOf(sent),
                'The receiver said': sent.response_body ? <code>{sent.response_body}</code> : null,
                Reference: <code>{sent.message_id}</code>,
              }}
            />
            <h3>What was sent</h3>
            <Facts facts={fieldsIn(sent.body)} />
          </>
        )}
      </Loaded>
    </ConfirmDialog>
  );
}

export function Deliveries({ id }: { id: number }): ReactNode {
  const { query, bind, isFiltered, onPage } = useFilters<{ status: keyof typeof STATUSES }>({
    status: '',
  });

  const result = api.useQuery(
    'get',
    '/wp-json/wkwp-wallet/v1/webhooks/{id}/deliveries',
    { params: { path: { id }, query } },
    {
      ...KEEP_PREVIOUS,
      refetchInterval: ({ state }) => (state.data?.items.some(isUntried) ? WATCH_MS : false),
    },
  );

  return (
    <Card title="Deliveries" about="Of the last 30 days.">
      <div className="filters">
        <SelectField label="Status" choices={STATUSES} {...bind('status')} />
      </div>
      <PagedTable
        result={result}
        onPage={onPage}
        empty={<Empty title={isFiltered ? 'No delivery matches' : 'Nothing has been sent yet'} />}
        label="Deliveries"
        columns={COLUMNS}
      />
    </Card>
  );
}

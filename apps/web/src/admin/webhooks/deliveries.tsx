import { type ReactNode, useEffect, useState } from 'react';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { A, type AnswerTo } from '../../api/client';
import { Button } from '../../kit/buttons';
import { FormDialog } from '../../kit/dialogs';
import { SelectField } from '../../kit/fields';
import { Time } from '../../kit/formats';
import { Paged, useFilters } from '../../kit/lists';
import { Empty, Loaded } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { Card, Facts } from '../../kit/page';
import { type Column, Table } from '../../kit/table';
import { toast } from '../../kit/toasts';
import { labelOf, leavesOf, PlainValue } from '../audit/plain-data';
import { eventInWords } from './event-names';

type Delivery = AnswerTo<'ping_webhook'>;

const STATUSES = { '': 'All', delivered: 'Delivered', pending: 'Pending', failed: 'Failed' };
const WATCH_MS = 1500;

const answerIn = ({ error, response_status }: Delivery): string =>
  error ?? (response_status ? `Accepted (${response_status})` : 'None yet');

const COLUMNS: Column<Delivery>[] = [
  { title: 'When', cell: ({ created_at }) => <Time at={created_at} /> },
  { title: 'Event', cell: ({ event }) => eventInWords(event) },
  { title: 'Status', cell: ({ status }) => <Badge status={status} /> },
  { title: 'Answer', cell: answerIn },
  { title: 'Tries', cell: ({ attempts }) => attempts, isNumber: true },
];

const fieldsIn = (body: string): Record<string, ReactNode> =>
  Object.fromEntries(
    leavesOf(JSON.parse(body))
      .filter(([path]) => path !== 'event')
      .map(([path, value]) => [labelOf(path), <PlainValue key={path} value={value} />]),
  );

function DeliveryDialog({
  delivery,
  onClose,
}: {
  delivery: Delivery;
  onClose: () => void;
}): ReactNode {
  const params = { path: { id: delivery.webhook_id, delivery_id: delivery.id } };
  const answer = useAnswer(['webhook-delivery', params], () =>
    A.GET('/webhooks/{id}/deliveries/{delivery_id}', { params }),
  );
  const redeliver = useAction(
    (_, headers) =>
      A.POST('/webhooks/{id}/deliveries/{delivery_id}/redeliver', { params, headers }),
    {
      refreshes: ['webhook-deliveries'],
      onDone: () => {
        toast('On its way again');
        onClose();
      },
    },
  );
  return (
    <FormDialog
      isWide
      title={eventInWords(delivery.event)}
      action={redeliver}
      submit="Send again"
      onSubmit={() => redeliver.run()}
      onClose={onClose}
    >
      <Loaded answer={answer}>
        {(sent) => (
          <>
            <Facts
              facts={{
                Status: <Badge status={sent.status} />,
                'Last try': sent.last_attempt_at && <Time at={sent.last_attempt_at} />,
                'Next try': sent.next_attempt_at && <Time at={sent.next_attempt_at} />,
                Answer: answerIn(sent),
                'The receiver said': sent.response_body ? <code>{sent.response_body}</code> : null,
                Reference: <code>{sent.message_id}</code>,
              }}
            />
            <h3>What was sent</h3>
            <Facts facts={fieldsIn(sent.body)} />
          </>
        )}
      </Loaded>
    </FormDialog>
  );
}

export function Deliveries({ id }: { id: number }): ReactNode {
  const { query, bind, isFiltered, onPage } = useFilters<{ status: keyof typeof STATUSES }>({
    status: '',
  });
  const [isWatching, setWatching] = useState(false);
  const answer = useAnswer(
    ['webhook-deliveries', id, query],
    () => A.GET('/webhooks/{id}/deliveries', { params: { path: { id }, query } }),
    { keepsLast: true, refreshMs: isWatching ? WATCH_MS : 0 },
  );
  const awaitsFirstAnswer = !!answer.data?.items.some(
    ({ status, error }) => status === 'pending' && !error,
  );
  useEffect(() => setWatching(awaitsFirstAnswer), [awaitsFirstAnswer]);

  const [opened, setOpened] = useState<Delivery>();
  const details: Column<Delivery> = {
    title: '',
    cell: (delivery) => (
      <Button size="small" onClick={() => setOpened(delivery)}>
        Details
      </Button>
    ),
  };
  return (
    <Card title="Deliveries" about="Of the last 30 days.">
      <div className="filters">
        <SelectField label="Status" choices={STATUSES} {...bind('status')} />
      </div>
      <Paged
        answer={answer}
        onPage={onPage}
        empty={<Empty title={isFiltered ? 'No delivery matches' : 'Nothing has been sent yet'} />}
      >
        {(rows) => (
          <Table
            label="Deliveries"
            rows={rows}
            keyOf={(row) => row.id}
            columns={[...COLUMNS, details]}
          />
        )}
      </Paged>
      {opened && <DeliveryDialog delivery={opened} onClose={() => setOpened(undefined)} />}
    </Card>
  );
}

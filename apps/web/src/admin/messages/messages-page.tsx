import { Mail, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { csvUrl, useListQuery } from '../../api';
import { DownloadButton } from '../../kit/buttons';
import { DialogButton } from '../../kit/dialog-host';
import { PeriodFields, SelectField } from '../../kit/fields';
import { humanise, Time } from '../../kit/formats';
import { useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Badge, Notice } from '../../kit/notices';
import type { Column } from '../../kit/table';
import { isAdministrator, useMe } from '../../session/me';
import { CustomerLink } from '../customers/customer-link';
import { useMailStatus } from '../dashboard/mail-status';
import { ListPage } from '../records/list-page';
import { useTemplates } from '../templates/template-list';
import { OneCustomer } from '../transactions/one-customer';
import { ResendFailed } from './resend-failed';
import { CHANNELS, type Message, TestMessage } from './test-message';

type Search = Record<'type' | 'from' | 'to' | 'user_id', string> & {
  channel: Message['channel'] | '';
  status: Message['status'] | '';
};

const ANY: Search = { type: '', channel: '', status: '', from: '', to: '', user_id: '' };

const STATUSES = {
  '': 'All',
  sent: 'Sent',
  pending: 'Pending',
  failed: 'Failed',
  expired: 'Expired',
  skipped: 'Skipped',
};

const columnsWith = (titles: Readonly<Record<string, string>>): Column<Message>[] => [
  { title: 'When', cell: ({ created_at }) => <Time at={created_at} /> },
  { title: 'Message', cell: ({ type }) => titles[type] ?? humanise(type) },
  { title: 'To', cell: ({ user_id, to }) => <CustomerLink userId={user_id} label={to} /> },
  { title: 'By', cell: ({ channel }) => CHANNELS[channel] },
  {
    title: 'Status',
    cell: ({ status, attempts }) => (
      <>
        <Badge status={status} />
        {attempts > 1 && <span className="muted"> after {attempts} tries</span>}
      </>
    ),
    detail: ({ error }) => error,
  },
];

function Providers(): ReactNode {
  const { data: status } = useMailStatus();
  const maySetUp = isAdministrator(useMe());
  if (!status) return null;
  const { mail_provider: provider, failures } = status;
  if (provider === 'mailbox' || provider === 'none')
    return (
      <Notice tone="warning">
        {provider === 'none'
          ? 'Mail waits until a provider is set up'
          : 'Mail is written to files on the server'}
        , so customers get no codes or receipts.{' '}
        {maySetUp && <Link to="/admin/settings/mail">Set up mail</Link>}
      </Notice>
    );
  return (
    <Notice tone={failures > 0 ? 'warning' : 'good'}>
      Mail goes through {provider === 'smtp' ? 'your SMTP server' : 'SendGrid'}, and SMS{' '}
      {status.sms_configured ? 'through Twilio' : 'is not set up'}.{' '}
      {failures > 0 && `${failures} did not get through in the last 24 hours.`}
    </Notice>
  );
}

export default function MessagesPage(): ReactNode {
  const { bind, isFiltered, onPage, ...filters } = useFilters(ANY);
  const query = { ...filters.query, user_id: Number(filters.query.user_id) || undefined };
  const result = useListQuery('/wp-json/wkwp-wallet/v1/notifications', query);
  const templates = useTemplates().data?.items ?? [];
  const titles = {
    ...Object.fromEntries(templates.map(({ id, title }) => [id, title])),
    test: 'Test message',
  };
  const maySend = isAdministrator(useMe());

  return (
    <ListPage
      title="Mail and SMS"
      about="What became of each message. Its text is never shown."
      actions={
        <>
          <DownloadButton href={csvUrl('/wp-json/wkwp-wallet/v1/notifications', query)} />
          {maySend && <ResendFailed />}
          {maySend && (
            <DialogButton tone="primary" dialog={<TestMessage />}>
              <Send aria-hidden /> Send a test
            </DialogButton>
          )}
        </>
      }
      notice={<Providers />}
      filters={
        <>
          <SelectField<string>
            label="Message"
            choices={{ '': 'All', ...titles }}
            {...bind('type')}
          />
          <SelectField label="Sent by" choices={{ '': 'All', ...CHANNELS }} {...bind('channel')} />
          <SelectField label="Status" choices={STATUSES} {...bind('status')} />
          <PeriodFields bind={bind} />
        </>
      }
      result={result}
      onPage={onPage}
      empty={<Empty icon={Mail} title={isFiltered ? 'No message matches' : 'No messages yet'} />}
      label="Messages"
      columns={columnsWith(titles)}
    >
      {query.user_id && <OneCustomer {...bind('user_id')} />}
    </ListPage>
  );
}

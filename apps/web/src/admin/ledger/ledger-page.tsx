import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, type ResponseOf, usePolledQuery, withoutTimeout } from '../../api';
import { Copyable } from '../../kit/buttons';
import { TextField } from '../../kit/fields';
import { MutationForm } from '../../kit/form';
import { humanise, useFormats } from '../../kit/formats';
import { Notice } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { Table } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';

type Verification = ResponseOf<'verify_ledger'> & { hadHead: boolean };

const PROBLEM_LABELS: Readonly<Record<string, string>> = {
  event_chain: 'A record was changed, moved or removed',
  entry_chain: 'A wallet’s history is broken',
  bookkeeping: 'A record does not add up',
  read_model: 'What is on show differs from the ledger',
  snapshot: 'The saved summary was changed',
  cut_tail: 'Part of the history is missing',
};

function Progress(): ReactNode {
  const { count } = useFormats();
  const { data } = usePolledQuery('/wp-json/wkwp-wallet/v1/ledger/progress', 2000);
  return (
    <Notice>
      Checking… {data?.verify ? `${count(data.verify)} of ${count(data.events)} records.` : ''}
    </Notice>
  );
}

function Result({ ok, events, head, problems, hadHead }: Verification): ReactNode {
  const { count } = useFormats();
  if (ok)
    return (
      <Card title="Result">
        <Notice tone="good">
          <strong>The ledger is intact.</strong> Every balance adds up, and no record has been
          changed. {hadHead && 'It still holds everything up to your earlier fingerprint. '}
          Records checked: {count(events)}.
        </Notice>
        {head && (
          <div className="field">
            <Copyable label="Today’s fingerprint" text={head} />
            <p className="hint">
              Keep it somewhere other than this server, and enter it at your next check.
            </p>
          </div>
        )}
      </Card>
    );
  return (
    <Card title="Result">
      <Notice tone="bad">
        <strong>The ledger did not pass.</strong> Keep your backups, and show this to whoever runs
        your server.
      </Notice>
      <Table
        label="Problems"
        rows={problems}
        columns={[
          {
            title: 'Problem',
            cell: ({ kind }) => <strong>{PROBLEM_LABELS[kind] ?? humanise(kind)}</strong>,
          },
          { title: 'Detail', cell: ({ message }) => message },
          {
            title: 'Where',
            cell: ({ entry_id, user_id }) =>
              entry_id ? (
                <Link to={`/admin/transactions/${entry_id}`}>View transaction</Link>
              ) : (
                <CustomerLink userId={user_id} />
              ),
          },
        ]}
      />
    </Card>
  );
}

export default function LedgerPage(): ReactNode {
  const [earlierHead, setEarlierHead] = useState('');
  const verify = api.useMutation('get', '/wp-json/wkwp-wallet/v1/ledger/verify', {
    meta: { refetch: [] },
  });
  const hadHead = verify.variables?.params?.query?.head !== undefined;

  return (
    <Page title="Ledger" about="The record of every change to every balance.">
      <Card
        title="Verify the ledger"
        about="Replays the whole history to find tampering or faulty sums. The store stays open meanwhile."
      >
        <MutationForm
          mutation={verify}
          submit="Verify now"
          request={{ params: { query: { head: earlierHead || undefined } }, fetch: withoutTimeout }}
        >
          <TextField
            label="Earlier fingerprint (optional)"
            hint="The ledger’s head, from an earlier check. It shows that nobody has rolled the database back since."
            pattern="\d+:[\w\-]+"
            title="Paste the whole fingerprint: a number, a colon and a long code."
            autoComplete="off"
            value={earlierHead}
            onChange={(typed) => setEarlierHead(typed.trim())}
          />
        </MutationForm>
      </Card>
      {verify.isPending && <Progress />}
      {verify.data && <Result {...verify.data} hadHead={hadHead} />}
    </Page>
  );
}

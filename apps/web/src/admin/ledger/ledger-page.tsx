import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { A, type AnswerTo, patiently } from '../../api/client';
import { Copyable } from '../../kit/buttons';
import { TextField } from '../../kit/fields';
import { Form } from '../../kit/form';
import { inWords, useFormats } from '../../kit/formats';
import { Notice } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { Table } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';

type Verdict = AnswerTo<'verify_ledger'> & { hadHead: boolean };

const FAULTS: Readonly<Record<string, string>> = {
  event_chain: 'A record was changed, moved or removed',
  entry_chain: 'A wallet’s history is broken',
  bookkeeping: 'A record does not add up',
  read_model: 'What is on show differs from the ledger',
  snapshot: 'The saved summary was changed',
  cut_tail: 'Part of the history is missing',
};

function Progress(): ReactNode {
  const { count } = useFormats();
  const { data } = useAnswer(['ledger-progress'], () => A.GET('/ledger/progress'), {
    refreshMs: 2000,
  });
  return (
    <Notice>
      Checking… {data?.verify ? `${count(data.verify)} of ${count(data.events)} records.` : ''}
    </Notice>
  );
}

function Result({
  verdict: { ok, events, head, problems, hadHead },
}: {
  verdict: Verdict;
}): ReactNode {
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
        rows={problems.map((problem, index) => ({ ...problem, index }))}
        keyOf={({ index }) => index}
        columns={[
          {
            title: 'Problem',
            cell: ({ kind }) => <strong>{FAULTS[kind] ?? inWords(kind)}</strong>,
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
  const [verdict, setVerdict] = useState<Verdict>();
  const verify = useAction(
    (head: string) =>
      A.GET('/ledger/verify', { params: { query: { head: head || undefined } }, fetch: patiently }),
    { refreshes: false, onDone: (result, head) => setVerdict({ ...result, hadHead: head !== '' }) },
  );
  return (
    <Page title="Ledger" about="The record of every change to every balance.">
      <Card
        title="Verify the ledger"
        about="Replays the whole history to find tampering or faulty sums. The store stays open meanwhile."
      >
        <Form action={verify} submit="Verify now" onSubmit={() => verify.run(earlierHead)}>
          <TextField
            label="Earlier fingerprint (optional)"
            hint="The ledger’s head, from an earlier check. It shows that nobody has rolled the database back since."
            pattern="\d+:[\w\-]+"
            title="Paste the whole fingerprint: a number, a colon and a long code."
            autoComplete="off"
            value={earlierHead}
            onChange={(typed) => setEarlierHead(typed.trim())}
          />
        </Form>
      </Card>
      {verify.isBusy ? <Progress /> : verdict && !verify.problem && <Result verdict={verdict} />}
    </Page>
  );
}

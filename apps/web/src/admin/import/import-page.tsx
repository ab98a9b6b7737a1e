import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { isUncertain, useSingleFlight } from '../../api';
import { Copyable } from '../../kit/buttons';
import { Field, SelectField, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { Notice, type Tone } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { EarlierBatches } from './earlier-batches';
import { Options } from './options';
import { Findings, FirstRows, Totals } from './report';
import { type Choices, DEFAULTS, type Progress, type Report, upload } from './upload';

const KINDS = {
  balances: 'Opening balances',
  customers: 'Customers',
  credits: 'Credits and debits',
};

const NEEDS = {
  balances: 'Sets each starting balance and creates missing customers. Needs email and amount.',
  customers: 'Creates customers, or fills in their blanks. Needs an email column.',
  credits: 'Pays or charges existing customers. Needs email and amount.',
};

const STATUS_NOTICES: Record<Report['status'], [Tone, string]> = {
  checked: ['neutral', 'The file is fine. Nothing has changed yet.'],
  refused: ['bad', 'Nothing was imported. Mend the file or change an option, then check it again.'],
  applied: ['good', 'The import is done.'],
  incomplete: [
    'warning',
    'Some rows failed, and the others were imported. Check the same file again to retry them.',
  ],
};

interface Outcome {
  readonly report: Report;
  readonly choices: Choices;
}

const isSame = (one: Choices, other: Choices): boolean =>
  (Object.keys(DEFAULTS) as (keyof Choices)[]).every((key) => one[key] === other[key]);

export default function ImportPage(): ReactNode {
  const fields = useFields(DEFAULTS);
  const { values: choices, set } = fields;
  const [outcome, setOutcome] = useState<Outcome>();
  const [progress, setProgress] = useState<Progress>();
  // An import needs no key: the server pays each row once, however often it is sent.
  const onSuccess = (report: Report, asked: Choices): void =>
    setOutcome({ report, choices: asked });
  const send = (isDryRun: boolean) => (asked: Choices) =>
    upload(asked, { isDryRun, onProgress: setProgress });
  const check = useSingleFlight(
    useMutation({ mutationFn: send(true), onSuccess, meta: { refetch: [] } }),
  );
  const apply = useSingleFlight(useMutation({ mutationFn: send(false), onSuccess }));
  const isBusy = check.isPending || apply.isPending;

  const start = (some: Partial<Choices>): void => {
    // A batch that was chosen for one file must not carry over to the next.
    set({ ...some, meanings: {}, batch: '', sheet: '' });
    setOutcome(undefined);
  };
  const choose = async (file?: File): Promise<void> =>
    start({ file: file && { name: file.name, bytes: await file.arrayBuffer() } });
  const report = outcome?.report;
  const isCurrent = outcome !== undefined && isSame(outcome.choices, choices);
  const sharesRows = report !== undefined && report.earlier_batches.length > 0;
  const checkAs = (batch: string): void => {
    if (isBusy) return;
    set({ batch });
    check.mutate({ ...choices, batch });
  };

  // The options can be long enough to push a new report off the screen.
  const statusNotice = useRef<HTMLDivElement>(null);
  useEffect(() => {
    statusNotice.current?.scrollIntoView({ block: 'center' });
  }, [outcome]);

  return (
    <Page
      title="Import"
      about="Bring in customers and balances from a CSV or Excel file. You see a preview first."
    >
      <Card>
        <Form
          mutation={check}
          submit="Check the file"
          onSubmit={() => !isBusy && check.mutate(choices)}
        >
          <div className="columns">
            <SelectField
              label="The file holds"
              hint={NEEDS[choices.kind]}
              choices={KINDS}
              value={choices.kind}
              onChange={(kind) => start({ kind })}
            />
            <Field
              label="CSV or Excel file"
              hint="Up to 20 MB. Exports from WooCommerce, TeraWallet and WP Swings work as they are."
            >
              {(control) => (
                <input
                  {...control}
                  type="file"
                  accept=".csv,.tsv,.txt,.xlsx"
                  required
                  onClick={({ currentTarget }) => {
                    // Otherwise a mended file of the same name would not be read again.
                    currentTarget.value = '';
                  }}
                  onChange={({ target }) => void choose(target.files?.[0])}
                />
              )}
            </Field>
          </div>
          {report && <Options fields={fields} columns={report.columns} />}
        </Form>
      </Card>
      {isBusy && progress && (
        <Notice>
          Working: {progress.done.toLocaleString()} of {progress.total.toLocaleString()} rows. Keep
          this page open.
        </Notice>
      )}
      {report && (
        <Card title={outcome.choices.file?.name}>
          <div ref={statusNotice}>
            {isCurrent && sharesRows ? (
              <EarlierBatches report={report} onChoose={checkAs} />
            ) : isCurrent ? (
              <Notice tone={STATUS_NOTICES[report.status][0]}>
                {STATUS_NOTICES[report.status][1]}
              </Notice>
            ) : (
              <Notice tone="warning">The options have changed. Check the file again.</Notice>
            )}
          </div>
          {!sharesRows && (
            <Findings title="Problems" findings={report.problems} total={report.counts.problems} />
          )}
          {report.status !== 'refused' && <Totals report={report} />}
          {report.batch && ['applied', 'incomplete'].includes(report.status) && (
            <Copyable label="Batch name, to mend or extend this file later" text={report.batch} />
          )}
          <Findings title="Warnings" findings={report.warnings} total={report.counts.warnings} />
          <Findings title="Skipped rows" findings={report.skipped} total={report.counts.skipped} />
          {report.status === 'checked' && <FirstRows report={report} />}
          {report.status === 'checked' && isCurrent && (
            <Form
              mutation={apply}
              submit="Import now"
              onSubmit={() => !isBusy && apply.mutate(choices)}
            >
              {apply.error && isUncertain(apply.error) && (
                <Notice>It is safe to try again: no row is paid twice.</Notice>
              )}
            </Form>
          )}
        </Card>
      )}
    </Page>
  );
}

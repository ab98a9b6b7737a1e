import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useAction } from '../../api/actions';
import { Copyable } from '../../kit/buttons';
import { Field, SelectField, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { Notice, type Tone } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { EarlierBatches } from './earlier-batches';
import { Options } from './options';
import { Findings, FirstRows, Totals } from './report';
import { type Choices, type Progress, type Report, upload } from './upload';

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

const VERDICTS: Record<Report['status'], [Tone, string]> = {
  checked: ['neutral', 'The file is fine. Nothing has changed yet.'],
  refused: ['bad', 'Nothing was imported. Mend the file or change an option, then check it again.'],
  applied: ['good', 'The import is done.'],
  incomplete: [
    'warning',
    'Some rows failed, and the others were imported. Check the same file again to retry them.',
  ],
};

const UNCHOSEN: Choices = {
  kind: 'balances',
  decimal: '',
  date_order: '',
  encoding: '',
  sheet: '',
  batch: '',
  adjust: false,
  skip_negative: false,
  skip_invalid: false,
  round: false,
  notify: false,
  meanings: {},
};

interface Outcome {
  readonly report: Report;
  readonly choices: Choices;
}

const isSame = (one: Choices, other: Choices): boolean =>
  (Object.keys({ ...one, ...other }) as (keyof Choices)[]).every((key) => one[key] === other[key]);

export default function ImportPage(): ReactNode {
  const fields = useFields(UNCHOSEN);
  const { values: choices, set } = fields;
  const [outcome, setOutcome] = useState<Outcome>();
  const [progress, setProgress] = useState<Progress>();
  // An import needs no key: the server pays each row once, however often it is sent.
  const onDone = (report: Report, asked: Choices): void => setOutcome({ report, choices: asked });
  const check = useAction(
    (asked: Choices) => upload(asked, { isDryRun: true, onProgress: setProgress }),
    { onDone, refreshes: false },
  );
  const apply = useAction(
    (asked: Choices) => upload(asked, { isDryRun: false, onProgress: setProgress }),
    { onDone },
  );
  const isBusy = check.isBusy || apply.isBusy;

  const start = (some: Partial<Choices>): void => {
    // A batch that was chosen for one file must not answer the question for the next.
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
    void check.run({ ...choices, batch });
  };

  // The options can be long enough to push a new report off the screen.
  const verdict = useRef<HTMLDivElement>(null);
  useEffect(() => {
    verdict.current?.scrollIntoView({ block: 'center' });
  }, [outcome]);

  return (
    <Page
      title="Import"
      about="Bring in customers and balances from a CSV or Excel file. You see a preview first."
    >
      <Card>
        <Form action={check} submit="Check the file" onSubmit={() => !isBusy && check.run(choices)}>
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
          <div ref={verdict}>
            {isCurrent && sharesRows ? (
              <EarlierBatches report={report} onChoose={checkAs} />
            ) : isCurrent ? (
              <Notice tone={VERDICTS[report.status][0]}>{VERDICTS[report.status][1]}</Notice>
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
            <Form action={apply} submit="Import now" onSubmit={() => !isBusy && apply.run(choices)}>
              {apply.problem?.isUncertain && (
                <Notice>It is safe to try again: no row is paid twice.</Notice>
              )}
            </Form>
          )}
        </Card>
      )}
    </Page>
  );
}

import { PassThrough, type Readable } from 'node:stream';
import { Controller } from '@nestjs/common';
import { IMPORT_KINDS, type ImportKind, refuse } from '@wallet/contracts';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  type Progress,
  readImport,
  type ReadOptions,
  runImport,
} from '@wallet/imports';
import { Bus } from '@wallet/messaging';
import { MINUTE, Unavailable } from '@wallet/platform';
import { accepted, ApiCall, Field, Rejection, Route, type Wire } from '../kit';
import { Report, reportOf } from './import-shapes';

const LARGEST_FILE_MB = 20;
const JSON_LINES = 'application/x-ndjson';
const INTERRUPTED = refuse(
  'service_unavailable',
  'The import was interrupted. Run it again: no row is paid twice.',
);

class Import {
  @Field.choice(IMPORT_KINDS) kind!: ImportKind;
  @Field.flag({ optional: true, about: 'Only say what would happen.' }) dry_run = false;
  @Field.flag({ optional: true, about: 'Post the difference to a changed opening balance.' })
  adjust = false;
  @Field.flag({ optional: true }) skip_negative = false;
  @Field.flag({ optional: true, about: 'Leave out rows that are unreadable or match no customer.' })
  skip_invalid = false;
  @Field.flag({ optional: true, about: 'Round amounts that have too many decimals.' }) round =
    false;
  @Field.flag({ optional: true, about: 'Send mails and webhooks.' }) notify = false;
  @Field.flag({ optional: true, about: 'Answer in JSON lines: progress, then the outcome.' })
  progress = false;
  @Field.text({
    optional: true,
    min: 1,
    about: 'The batch of credits to extend, or a new name to pay every row.',
  })
  batch?: string;
  @Field.list(Field.text(), { optional: true, about: 'Each is `Header=column`.' }) map?: string[];
  @Field.choice(DECIMAL_MARKS, { optional: true }) decimal?: ReadOptions['decimal'];
  @Field.choice(DATE_ORDERS, { optional: true }) date_order?: ReadOptions['dateOrder'];
  @Field.text({ optional: true, min: 1, max: 40 }) encoding?: string;
  @Field.text({ optional: true, min: 1, about: 'Which sheet of a workbook to read.' })
  sheet?: string;
}

function rejectionOf(report: Wire<typeof Report>): Rejection {
  const { line, column, cause = '' } = report.problems[0] ?? {};
  const place = [line && `Line ${line}`, column && `column ${column}`].filter(Boolean).join(', ');
  const first = place ? `${place}: ${cause}` : cause;
  const again = report.batch === null ? 'again' : `again as the batch ${report.batch}`;
  const refusal =
    report.status === 'refused'
      ? refuse('import_refused', `Nothing was imported. ${first}`)
      : refuse('import_incomplete', `Some rows failed. Mend them and run it ${again}. ${first}`);
  return new Rejection(refusal, { report });
}

@Controller()
export class ImportRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'import_file',
    at: 'POST A /imports/{kind}',
    access: 'staff',
    permission: ['customers:write', 'credits:write', 'debits:write'],
    summary: `Import customers, opening balances or credits from a CSV or .xlsx file of up to ${LARGEST_FILE_MB} MB`,
    input: Import,
    fileBody: 'text/csv',
    bodyLimit: LARGEST_FILE_MB * 1024 * 1024,
    answer: Report,
    produces: ['application/json', JSON_LINES],
  })
  import(call: ApiCall<Import>): Promise<Wire<typeof Report>> | Readable {
    if (!Buffer.isBuffer(call.request.body))
      throw new Rejection(refuse('bad_request', 'Send the file itself as the body, not a form.'));
    const bytes = call.request.body;
    if (!call.input.progress) return this.run(call, bytes);

    const lines = new PassThrough();
    const say = (line: object): boolean => lines.write(`${JSON.stringify(line)}\n`);
    call.reply.type(JSON_LINES);
    void this.run(call, bytes, (progress) => say({ progress }))
      .then(
        (report) => say({ report }),
        (err: unknown) => {
          if (!(err instanceof Rejection || err instanceof Unavailable))
            call.context.log.error('An import failed', { err });
          say({ error: (err instanceof Rejection ? err : new Rejection(INTERRUPTED)).envelope });
        },
      )
      .finally(() => lines.end());
    return lines;
  }

  private async run(
    { input, actor, acting, context: { currency, timezone } }: ApiCall<Import>,
    bytes: Buffer,
    onProgress?: (progress: Progress) => void,
  ): Promise<Wire<typeof Report>> {
    const {
      kind,
      map,
      decimal,
      encoding,
      sheet,
      round,
      date_order: dateOrder,
      skip_negative: skipNegative,
      skip_invalid: skipInvalid,
    } = input;
    const file = await readImport(bytes, {
      kind,
      currency,
      timezone,
      map,
      decimal,
      dateOrder,
      encoding,
      sheet,
      round,
      skipNegative,
      skipInvalid,
    });
    const { dry_run: dryRun, adjust, notify, batch } = input;
    if (!dryRun) accepted(await this.bus.call('ledger.reserve_import_key', acting));
    const outcome = await runImport(file, {
      actor,
      dryRun,
      adjust,
      notify,
      skipInvalid,
      batch,
      onProgress,
      call: (name, request) => this.bus.call(name, request, { timeoutMs: MINUTE }),
    });
    const report = reportOf(outcome, currency);
    if (report.problems.length > 0) throw rejectionOf(report);
    return report;
  }
}

import {
  ApiError,
  client,
  type ImportLine,
  type Resource,
  throwNoResponse,
  withoutTimeout,
} from '../../api';

export type Report = Resource<'ImportReport'>;

export const DEFAULTS = {
  kind: 'balances' as Report['kind'],
  /** Read once, so that what is imported is what was checked. */
  file: undefined as { name: string; bytes: ArrayBuffer } | undefined,
  decimal: '' as '' | 'point' | 'comma',
  date_order: '' as '' | 'dmy' | 'mdy',
  encoding: '',
  sheet: '',
  batch: '',
  adjust: false,
  skip_negative: false,
  skip_invalid: false,
  round: false,
  notify: false,
  /** What the merchant says that each header means. */
  meanings: {} as Readonly<Record<string, string>>,
};

export type Choices = typeof DEFAULTS;
export type Progress = ImportLine['progress'];

async function lastLineOf(
  stream: ReadableStream<BufferSource>,
  onLine: (line: ImportLine) => void,
): Promise<ImportLine> {
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let [unfinished, last]: [string, ImportLine] = ['', {}];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) onLine((last = JSON.parse(line) as ImportLine));
  }
  return last;
}

/** A file with bad rows gives a report too, which says what to mend. */
export async function upload(
  { kind, file, meanings, decimal, date_order, encoding, sheet, batch, adjust, ...flags }: Choices,
  { isDryRun, onProgress }: { isDryRun: boolean; onProgress: (progress: Progress) => void },
): Promise<Report> {
  const query = {
    ...flags,
    dry_run: isDryRun,
    progress: true,
    decimal: decimal || undefined,
    date_order: date_order || undefined,
    encoding: encoding || undefined,
    sheet: sheet || undefined,
    batch: (kind === 'credits' && batch) || undefined,
    adjust: kind === 'balances' && adjust,
    // A comma would be read as the end of one pair.
    map: Object.entries(meanings).map(
      ([header, column]) => `${header.replaceAll(',', '')}=${column}`,
    ),
  };
  const { data } = await client.POST('/wp-json/wkwp-wallet/v1/imports/{kind}', {
    params: { path: { kind }, query },
    headers: { 'Content-Type': 'text/csv' },
    body: '',
    bodySerializer: () => file?.bytes,
    parseAs: 'stream',
    fetch: withoutTimeout,
  });
  if (!data) throwNoResponse();
  const last = await lastLineOf(data, ({ progress }) => onProgress(progress)).catch(
    throwNoResponse,
  );
  const report = last.report ?? last.error?.data.report;
  if (report) return report;
  throw ApiError.of(last.error?.data.status ?? 503, last.error);
}

import { randomUUID } from 'node:crypto';
import { PassThrough, type Readable } from 'node:stream';
import { Controller, HttpCode, Param, Post, Query, Req, Res } from '@nestjs/common';
import { ApiConsumes, ApiOkResponse, ApiOperation, ApiProduces } from '@nestjs/swagger';
import { type ImportKind, type ImportProgress, refuse } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Log, MINUTE, Unavailable } from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import type { FastifyReply } from 'fastify';
import { actorOf } from '../auth/caller.decorators';
import type { ApiRequest } from '../common/api-request';
import { ApiException, unwrap } from '../common/api.exception';
import { camelCased } from '../common/common.dto';
import { idempotencyOf } from '../common/idempotency.interceptor';
import { BodyLimit, Permissions, Roles } from '../common/route.decorators';
import { ImportFileQuery, ImportParams, ImportResult, reportOf } from './imports.dto';

const LARGEST_FILE_MB = 20;
const JSON_LINES = 'application/x-ndjson';
const NOT_A_FILE = refuse('bad_request', 'Send the file itself as the body, not a form.');
const INTERRUPTED = refuse(
  'service_unavailable',
  'The import was interrupted. Run it again: no row is paid twice.',
);

function exceptionFor(report: Wire<typeof ImportResult>): ApiException {
  const { line, column, cause = '' } = report.problems[0] ?? {};
  const place = [line && `Line ${line}`, column && `column ${column}`].filter(Boolean).join(', ');
  const first = place ? `${place}: ${cause}` : cause;
  const again = report.batch === null ? 'again' : `again as the batch ${report.batch}`;
  const refusal =
    report.status === 'refused'
      ? refuse('import_refused', `Nothing was imported. ${first}`)
      : refuse('import_incomplete', `Some rows failed. Mend them and run it ${again}. ${first}`);
  return new ApiException(refusal, { report });
}

@Controller('wp-json/wkwp-wallet/v1/imports')
@Roles('staff')
export class ImportsController {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
    private readonly log: Log,
  ) {}

  @Post(':kind')
  @HttpCode(200)
  @Permissions(['customers:write', 'credits:write', 'debits:write'])
  @BodyLimit(LARGEST_FILE_MB * 1024 * 1024)
  @ApiOperation({
    operationId: 'import_file',
    summary: `Import customers, opening balances or credits from a CSV or .xlsx file of up to ${LARGEST_FILE_MB} MB`,
  })
  @ApiConsumes('text/csv')
  @ApiProduces('application/json', JSON_LINES)
  @ApiOkResponse({ schema: ImportResult })
  import(
    @Param() { kind }: ImportParams,
    @Query() query: ImportFileQuery,
    @Req() request: ApiRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Wire<typeof ImportResult>> | Readable {
    if (!Buffer.isBuffer(request.body)) throw new ApiException(NOT_A_FILE);
    if (!query.progress) return this.run(kind, query, request);

    const lines = new PassThrough();
    const write = (line: object): boolean => lines.write(`${JSON.stringify(line)}\n`);
    reply.type(JSON_LINES);
    void this.run(kind, query, request, (progress) => write({ progress }))
      .then(
        (report) => write({ report }),
        (err: unknown) => {
          if (!(err instanceof ApiException || err instanceof Unavailable))
            this.log.error('An import failed', { err });
          const exception = err instanceof ApiException ? err : new ApiException(INTERRUPTED);
          write({ error: exception.getResponse() });
        },
      )
      .finally(() => lines.end());
    return lines;
  }

  private async run(
    kind: ImportKind,
    query: ImportFileQuery,
    request: ApiRequest,
    onProgress?: (progress: ImportProgress) => void,
  ): Promise<Wire<typeof ImportResult>> {
    const id = randomUUID();
    const caller = { actor: actorOf(request), idempotency: idempotencyOf(request) };
    const { progress, ...options } = { kind, ...camelCased(query) };
    const file = { id, base64: (request.body as Buffer).toString('base64'), options };
    const slowly = { affinity: id, timeoutMs: 2 * MINUTE };
    unwrap(await this.bus.call('accounts.open_import', { ...caller, ...file }, slowly));

    let step = await this.bus.call('accounts.continue_import', { id }, slowly);
    while ('progress' in step) {
      onProgress?.(step.progress);
      step = await this.bus.call('accounts.continue_import', { id }, slowly);
    }
    const report = reportOf(step.report, this.currency);
    if (report.problems.length > 0) throw exceptionFor(report);
    return report;
  }
}

import { Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Page } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { HOUR } from '@wallet/platform';
import { StaffEntry, staffEntryOf, StaffTables, type Wire } from '@wallet/reports';
import { found } from '../common/api.exception';
import { Presenter } from '../common/presenter';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  EntryParams,
  Progress,
  Rebuilt,
  TransactionsQuery,
  typesOf,
  Verification,
  VerifyLedgerQuery,
} from './entries.dto';

/** A replay takes longer the longer the history is. */
const REPLAY = { timeoutMs: 12 * HOUR };

/** The whole book, for staff. */
@Controller('wp-json/wkwp-wallet/v1')
@Roles('staff')
export class LedgerController {
  constructor(
    private readonly bus: Bus,
    private readonly tables: StaffTables,
    private readonly currency: Currency,
    private readonly presenter: Presenter,
  ) {}

  @Get('transactions')
  @Permissions('wallets:read')
  @ApiOperation({ operationId: 'list_transactions', summary: 'List the entries of every wallet' })
  @Paginated(StaffEntry)
  list(@Query() query: TransactionsQuery): Promise<Page<Wire<typeof StaffEntry>>> {
    const { type, ...search } = searchOf(query);
    return this.tables.transactions({ ...search, types: typesOf(type) });
  }

  @Get('transactions/:id')
  @Permissions('wallets:read')
  @ApiOperation({ operationId: 'get_transaction', summary: 'Show one entry' })
  @ApiOkResponse({ schema: StaffEntry })
  async show(@Param() { id }: EntryParams): Promise<Wire<typeof StaffEntry>> {
    const entry = found(await this.bus.call('ledger.entry', { id }), 'transaction');
    return staffEntryOf(entry, await this.tables.partiesTo([entry]), this.currency);
  }

  @Get('ledger/verify')
  @Permissions('reports:read')
  @ApiOperation({
    operationId: 'verify_ledger',
    summary: 'Check the whole history for tampering and bookkeeping faults',
  })
  @ApiOkResponse({ schema: Verification })
  async verify(@Query() query: VerifyLedgerQuery): Promise<Wire<typeof Verification>> {
    const report = await this.bus.call('ledger.verify', { knownHead: query.head }, REPLAY);
    return this.presenter.one(Verification, report);
  }

  @Post('ledger/rebuild')
  @HttpCode(200)
  @Roles('administrator')
  @UnknownParameters('tolerated')
  @ApiOperation({
    operationId: 'rebuild_read_model',
    summary: 'Make the read model anew from the ledger, while the store stays in use',
  })
  @ApiOkResponse({ schema: Rebuilt })
  rebuild(): Promise<Wire<typeof Rebuilt>> {
    return this.bus.call('ledger.rebuild', {}, REPLAY);
  }

  @Get('ledger/progress')
  @Permissions('reports:read')
  @ApiOperation({
    operationId: 'get_ledger_progress',
    summary: 'Show which event a running verification or rebuild has reached',
  })
  @ApiOkResponse({ schema: Progress })
  progress(): Promise<Wire<typeof Progress>> {
    return this.bus.call('ledger.progress', {});
  }
}

import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { SERVICE_NAMES } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Config } from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import { Presenter } from '../common/presenter';
import { Roles, UnknownParameters } from '../common/route.decorators';
import { DoctorReport } from './doctor.dto';
import { probe } from './probe';
import { publicUrlFindings } from './public-url.rules';
import { reportOf, servicesFinding } from './report.rules';

/** Gathers every service's checks. The public URL is the gateway's own. */
@Controller('wp-json/wkwp-wallet/v1/doctor')
@Roles('administrator')
export class DoctorController {
  constructor(
    private readonly bus: Bus,
    private readonly config: Config,
    private readonly presenter: Presenter,
  ) {}

  @Get()
  @UnknownParameters('refused')
  @ApiOperation({
    operationId: 'check_store',
    summary: "Check the store's set-up and health, and say what to do about each fault",
  })
  @ApiOkResponse({ schema: DoctorReport })
  async check(): Promise<Wire<typeof DoctorReport>> {
    const [probed, replies] = await Promise.all([
      probe(this.config.publicUrl),
      Promise.all(
        SERVICE_NAMES.map((name) => this.bus.call(`${name}.checkup`, {}).catch(() => null)),
      ),
    ]);
    const report = reportOf([
      servicesFinding(SERVICE_NAMES.filter((_, index) => replies[index] === null)),
      ...publicUrlFindings(this.config, probed),
      ...replies.flatMap((findings) => findings ?? []),
    ]);
    return this.presenter.one(DoctorReport, report);
  }
}

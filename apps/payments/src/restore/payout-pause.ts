import { Injectable } from '@nestjs/common';
import { Database } from '@wallet/database';
import { Jobs, RestorePause } from '@wallet/messaging';
import { Log, Metrics } from '@wallet/platform';

@Injectable()
export class PayoutPause extends RestorePause {
  constructor(database: Database, jobs: Jobs, log: Log, metrics: Metrics) {
    super('payments', 'Payouts', { database, jobs, log, metrics });
  }
}

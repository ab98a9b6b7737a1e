import { Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, DiscoveryModule } from '@nestjs/core';
import { Callers } from './access/callers';
import { Gate } from './access/gate';
import { RateLimits } from './access/rate-limits';
import { IndexRoutes } from './discovery/index-routes';
import { RouteTable } from './discovery/route-table';
import { OperatorRoutes } from './operations/operator-routes';
import { ErrorAnswers } from './server/error-answers';
import { WalletRoutes } from './wallets/wallet-routes';

@Module({
  imports: [DiscoveryModule],
  controllers: [
    // One class of routes for each feature.
    IndexRoutes,
    OperatorRoutes,
    WalletRoutes,
  ],
  providers: [
    { provide: APP_GUARD, useClass: Gate },
    { provide: APP_FILTER, useClass: ErrorAnswers },
    Callers,
    RateLimits,
    RouteTable,
  ],
})
export class GatewayModule {}

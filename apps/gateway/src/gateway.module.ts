import { Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR, DiscoveryModule } from '@nestjs/core';
import { StaffTables } from '@wallet/reports';
import { ApiKeysController } from './accounts/api-keys.controller';
import { ApplicationPasswordsController } from './accounts/application-passwords.controller';
import { AuditLogController } from './accounts/audit-log.controller';
import { ContactChangesController } from './accounts/contact-changes.controller';
import { CustomersController } from './accounts/customers.controller';
import { LoginController } from './accounts/login.controller';
import { MeController } from './accounts/me.controller';
import { MoveInController } from './accounts/move-in.controller';
import { PairingController } from './accounts/pairing.controller';
import { RegistrationController } from './accounts/registration.controller';
import { SettingsController } from './accounts/settings.controller';
import { ShopLinksController } from './accounts/shop-links.controller';
import { AuthGuard } from './auth/auth.guard';
import { Authenticator } from './auth/authenticator';
import { PermissionGuard } from './auth/permission.guard';
import { RateLimitGuard } from './auth/rate-limit.guard';
import { RateLimiter } from './auth/rate-limiter';
import { BnplController } from './bnpl/bnpl.controller';
import { ChargesController } from './charges/charges.controller';
import { ApiExceptionFilter } from './common/api-exception.filter';
import { Downloads } from './common/downloads';
import { Presenter } from './common/presenter';
import { RouteTable } from './common/route-table';
import { IndexController } from './discovery/index.controller';
import { DoctorController } from './doctor/doctor.controller';
import { HistoryController } from './entries/history.controller';
import { LedgerController } from './entries/ledger.controller';
import { EventsController } from './events/events.controller';
import { LiveBalances } from './events/live-balances';
import { GiftsController } from './gifts/gifts.controller';
import { MyGiftsController } from './gifts/my-gifts.controller';
import { ImportsController } from './imports/imports.controller';
import { InputInterceptor } from './input/input.interceptor';
import { WordPressInputPipe } from './input/wordpress-input.pipe';
import { KycController } from './kyc/kyc.controller';
import { MyKycController } from './kyc/my-kyc.controller';
import { MoneyRequestsController } from './money-requests/money-requests.controller';
import { NotificationsController } from './notifications/notifications.controller';
import { TemplatesController } from './notifications/templates.controller';
import { ClockController } from './operations/clock.controller';
import { DeadLettersController } from './operations/dead-letters.controller';
import { HealthController } from './operations/health.controller';
import { OrdersController } from './orders/orders.controller';
import { ProductsController } from './orders/products.controller';
import { ShopController } from './orders/shop.controller';
import { PluginAuthenticator } from './plugins/plugin-authenticator';
import { PrivacyController } from './privacy/privacy.controller';
import { MyRefundRequestsController } from './refund-requests/my-refund-requests.controller';
import { RefundRequestsController } from './refund-requests/refund-requests.controller';
import { AnalyticsController } from './reports/analytics.controller';
import { ReportsController } from './reports/reports.controller';
import { ScheduledExportsController } from './reports/scheduled-exports.controller';
import { RestoreController } from './restore/restore.controller';
import { MyTransfersController } from './transfers/my-transfers.controller';
import { QrCodesController } from './transfers/qr-codes.controller';
import { TransfersController } from './transfers/transfers.controller';
import { WalletsController } from './wallets/wallets.controller';
import { WebhooksController } from './webhooks/webhooks.controller';
import { MyWithdrawalsController } from './withdrawals/my-withdrawals.controller';
import { WithdrawalsController } from './withdrawals/withdrawals.controller';

export const CONTROLLERS = [
  AnalyticsController,
  ApiKeysController,
  ApplicationPasswordsController,
  AuditLogController,
  BnplController,
  ChargesController,
  ClockController,
  ContactChangesController,
  CustomersController,
  DeadLettersController,
  DoctorController,
  EventsController,
  GiftsController,
  HealthController,
  HistoryController,
  ImportsController,
  IndexController,
  KycController,
  LedgerController,
  LoginController,
  MeController,
  MoneyRequestsController,
  MoveInController,
  MyGiftsController,
  MyKycController,
  MyRefundRequestsController,
  MyTransfersController,
  MyWithdrawalsController,
  NotificationsController,
  OrdersController,
  PairingController,
  PrivacyController,
  ProductsController,
  QrCodesController,
  RefundRequestsController,
  RegistrationController,
  ReportsController,
  RestoreController,
  ScheduledExportsController,
  SettingsController,
  ShopController,
  ShopLinksController,
  TemplatesController,
  TransfersController,
  WalletsController,
  WebhooksController,
  WithdrawalsController,
];

@Module({
  imports: [DiscoveryModule],
  controllers: CONTROLLERS,
  providers: [
    // A request passes these in this order, so input is read only for a caller who may send it.
    { provide: APP_GUARD, useClass: AuthGuard },
    { provide: APP_GUARD, useClass: RateLimitGuard },
    { provide: APP_GUARD, useClass: PermissionGuard },
    { provide: APP_INTERCEPTOR, useClass: InputInterceptor },
    { provide: APP_FILTER, useClass: ApiExceptionFilter },
    Authenticator,
    Downloads,
    LiveBalances,
    PluginAuthenticator,
    Presenter,
    RateLimiter,
    RouteTable,
    StaffTables,
    WordPressInputPipe,
  ],
})
export class GatewayModule {}

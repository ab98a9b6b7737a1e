import { Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, DiscoveryModule } from '@nestjs/core';
import { StaffTables } from '@wallet/reports';
import { Callers } from './access/callers';
import { Gate } from './access/gate';
import { RateLimits } from './access/rate-limits';
import { ACCOUNT_ROUTES } from './accounts';
import { DebtRoutes } from './bnpl/debt-routes';
import { ChargeRoutes } from './charges/charge-routes';
import { IndexRoutes } from './discovery/index-routes';
import { RouteTable } from './discovery/route-table';
import { HistoryRoutes } from './entries/history-routes';
import { LedgerRoutes } from './entries/ledger-routes';
import { EventRoutes } from './events/event-routes';
import { LiveBalances } from './events/live-balances';
import { ImportRoutes } from './imports/import-routes';
import { NotificationRoutes } from './notifications/notification-routes';
import { TemplateRoutes } from './notifications/template-routes';
import { OwnGiftRoutes } from './gifts/own-gift-routes';
import { StaffGiftRoutes } from './gifts/staff-gift-routes';
import { OwnKycRoutes } from './kyc/own-kyc-routes';
import { KycReviewRoutes } from './kyc/review-routes';
import { MoneyRequestRoutes } from './money-requests/request-routes';
import { OperatorRoutes } from './operations/operator-routes';
import { SetAsideRoutes } from './operations/set-aside-routes';
import { OrderRefundRoutes } from './orders/order-refund-routes';
import { OrderRoutes } from './orders/order-routes';
import { ProductRoutes } from './orders/product-routes';
import { ShopRoutes } from './orders/shop-routes';
import { PluginCallers } from './plugins/plugin-callers';
import { PrivacyRoutes } from './privacy/privacy-routes';
import { REPORT_ROUTES } from './reports';
import { OwnRefundRoutes } from './refund-requests/own-refund-routes';
import { RefundReviewRoutes } from './refund-requests/refund-review-routes';
import { ErrorAnswers } from './server/error-answers';
import { TransferCodeRoutes } from './transfers/code-routes';
import { QrRoutes } from './transfers/qr-routes';
import { RecipientRoutes } from './transfers/recipient-routes';
import { TransferRoutes } from './transfers/transfer-routes';
import { StandingRoutes } from './wallets/standing-routes';
import { WalletRoutes } from './wallets/wallet-routes';
import { WebhookDeliveryRoutes } from './webhooks/delivery-routes';
import { WebhookRoutes } from './webhooks/webhook-routes';
import { OwnWithdrawalRoutes } from './withdrawals/own-withdrawal-routes';
import { StaffWithdrawalRoutes } from './withdrawals/staff-withdrawal-routes';

@Module({
  imports: [DiscoveryModule],
  controllers: [
    // One class of routes for each feature.
    ...ACCOUNT_ROUTES,
    ...REPORT_ROUTES,
    ImportRoutes,
    IndexRoutes,
    OperatorRoutes,
    SetAsideRoutes,
    WalletRoutes,
    StandingRoutes,
    WebhookRoutes,
    WebhookDeliveryRoutes,
    LedgerRoutes,
    HistoryRoutes,
    EventRoutes,
    NotificationRoutes,
    TemplateRoutes,
    TransferRoutes,
    TransferCodeRoutes,
    OwnGiftRoutes,
    StaffGiftRoutes,
    OwnKycRoutes,
    KycReviewRoutes,
    MoneyRequestRoutes,
    OrderRefundRoutes,
    OrderRoutes,
    ProductRoutes,
    ShopRoutes,
    ChargeRoutes,
    DebtRoutes,
    OwnRefundRoutes,
    RefundReviewRoutes,
    PrivacyRoutes,
    QrRoutes,
    RecipientRoutes,
    OwnWithdrawalRoutes,
    StaffWithdrawalRoutes,
  ],
  providers: [
    { provide: APP_GUARD, useClass: Gate },
    { provide: APP_FILTER, useClass: ErrorAnswers },
    Callers,
    LiveBalances,
    PluginCallers,
    RateLimits,
    RouteTable,
    StaffTables,
  ],
})
export class GatewayModule {}

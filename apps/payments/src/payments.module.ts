import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { Loans } from './bnpl/loans';
import { ChargeEntity } from './charges/charge.entity';
import { ChargeSaga } from './charges/charge.saga';
import { ChargesController } from './charges/charges.controller';
import { addPartPayments, createChargeTables } from './charges/charges.migrations';
import { ChargesService } from './charges/charges.service';
import { CheckoutService } from './charges/checkout.service';
import { OrderRefundEntity } from './order-refunds/order-refund.entity';
import { OrderRefundsController } from './order-refunds/order-refunds.controller';
import { createOrderRefundTables } from './order-refunds/order-refunds.migrations';
import { OrderRefundsService } from './order-refunds/order-refunds.service';
import { OrderDecisions } from './orders/decisions.service';
import { OrderIntake } from './orders/intake.service';
import { OrderLineEntity } from './orders/order-line.entity';
import { OrderMutex } from './orders/order-mutex';
import { OrderEntity } from './orders/order.entity';
import { OrdersController } from './orders/orders.controller';
import {
  addAwaitedReversals,
  addUncollected,
  createOrderTables,
  storeAssessments,
} from './orders/orders.migrations';
import { OrdersService } from './orders/orders.service';
import { OrderReconciler } from './orders/reconciler.service';
import { TakeBacks } from './orders/take-backs.service';
import { TopUps } from './orders/top-ups.service';
import { PaymentsData } from './personal-data';
import { Products } from './products/products';
import { createProductTables } from './products/tables';
import { RefundRequestEntity } from './refund-requests/refund-request.entity';
import { RefundRequestsController } from './refund-requests/refund-requests.controller';
import { createRefundRequestTables } from './refund-requests/refund-requests.migrations';
import { RefundRequestsService } from './refund-requests/refund-requests.service';
import { RefundReviews } from './refund-requests/reviews.service';
import { CatchUp } from './shop/catch-up';
import { MissedCustomers } from './shop/missed-customers';
import { MissedOrders } from './shop/missed-orders';
import { Shop } from './shop/shop';
import { ShopCredentials } from './shop/shop-credentials';
import { ShopCustomers } from './shop/shop-customers';
import { ShopOverridesReader } from './shop/shop-overrides';
import { addCatchUpState, createShopTables } from './shop/tables';
import { TransferBarrier } from './transfer-barrier';
import { WithdrawalDecisions } from './withdrawals/deciding';
import { WithdrawalLookups } from './withdrawals/lookups';
import { WithdrawalNews } from './withdrawals/news';
import { WithdrawalRequests } from './withdrawals/requesting';
import { addConfirmed, createWithdrawalTables } from './withdrawals/tables';
import { Withdrawals } from './withdrawals/withdrawals';

@Module({
  controllers: [
    ChargesController,
    Loans,
    OrderRefundsController,
    OrdersController,
    Products,
    RefundRequestsController,
    Shop,
    ShopOverridesReader,
    TransferBarrier,
    WithdrawalDecisions,
    WithdrawalRequests,
    WithdrawalLookups,
  ],
  providers: [
    PaymentsData,
    CatchUp,
    ChargeSaga,
    ChargesService,
    CheckoutService,
    MissedCustomers,
    MissedOrders,
    OrderDecisions,
    OrderIntake,
    OrderMutex,
    OrderReconciler,
    OrderRefundsService,
    OrdersService,
    RefundRequestsService,
    RefundReviews,
    ShopCredentials,
    ShopCustomers,
    TakeBacks,
    TopUps,
    WithdrawalNews,
    Withdrawals,
  ],
})
class PaymentsModule {}

export const payments: Service = {
  name: 'payments',
  module: PaymentsModule,
  storage: [
    {
      owner: 'payments',
      entities: [
        ChargeEntity,
        OrderEntity,
        OrderLineEntity,
        OrderRefundEntity,
        RefundRequestEntity,
      ],
      migrations: [
        createProductTables,
        createOrderTables,
        createShopTables,
        createChargeTables,
        createRefundRequestTables,
        createWithdrawalTables,
        addUncollected,
        addConfirmed,
        addAwaitedReversals,
        addPartPayments,
        createOrderRefundTables,
        storeAssessments,
        addCatchUpState,
      ],
    },
  ],
};

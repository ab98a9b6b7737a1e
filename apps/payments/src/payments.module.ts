import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { Loans } from './bnpl/loans.service';
import { ChargeEntity } from './orders/charge.entity';
import { ChargeSaga } from './charges/charge.saga';
import { ChargesController } from './charges/charges.controller';
import { addPartPayments, createChargeTables } from './charges/charges.migrations';
import { ChargesService } from './charges/charges.service';
import { CheckoutService } from './charges/checkout.service';
import { OrderRefundEntity } from './orders/order-refund.entity';
import { OrderRefundsController } from './order-refunds/order-refunds.controller';
import { createOrderRefundTables } from './order-refunds/order-refunds.migrations';
import { OrderRefundsService } from './order-refunds/order-refunds.service';
import { OrderDecisionsService } from './orders/order-decisions.service';
import { OrderIntakeService } from './orders/order-intake.service';
import { OrderLineEntity } from './orders/order-line.entity';
import { OrderLock } from './orders/order-lock';
import { OrderEntity } from './orders/order.entity';
import { OrdersController } from './orders/orders.controller';
import {
  addAwaitedReversals,
  addUncollected,
  createOrderTables,
  storeAssessments,
} from './orders/orders.migrations';
import { OrdersService } from './orders/orders.service';
import { OrderReconciler } from './orders/order-reconciler';
import { TakeBacksService } from './orders/take-backs.service';
import { TopUpsService } from './orders/top-ups.service';
import { PersonalDataService } from './personal-data.service';
import { ProductsController } from './products/products.controller';
import { createProductTables } from './products/tables';
import { RefundRequestEntity } from './refund-requests/refund-request.entity';
import { RefundRequestsController } from './refund-requests/refund-requests.controller';
import { createRefundRequestTables } from './refund-requests/refund-requests.migrations';
import { RefundRequestsService } from './refund-requests/refund-requests.service';
import { RefundReviewsService } from './refund-requests/refund-reviews.service';
import { CatchUpService } from './shop/catch-up.service';
import { MissedCustomers } from './shop/missed-customers';
import { MissedOrders } from './shop/missed-orders';
import { ShopController } from './shop/shop.controller';
import { ShopCredentials } from './shop/shop-credentials';
import { ShopCustomersService } from './shop/shop-customers.service';
import { ShopOverridesReader } from './shop/shop-overrides';
import { addCatchUpState, createShopTables } from './shop/tables';
import { TakeBacksController } from './orders/take-backs.controller';
import { WithdrawalDecisions } from './withdrawals/deciding';
import { WithdrawalLookups } from './withdrawals/withdrawals.controller';
import { WithdrawalNews } from './withdrawals/news';
import { WithdrawalRequests } from './withdrawals/withdrawals.service';
import { addConfirmed, createWithdrawalTables } from './withdrawals/tables';
import { Withdrawals } from './withdrawals/withdrawals';

@Module({
  controllers: [
    ChargesController,
    Loans,
    OrderRefundsController,
    OrdersController,
    ProductsController,
    RefundRequestsController,
    ShopController,
    ShopOverridesReader,
    TakeBacksController,
    WithdrawalDecisions,
    WithdrawalRequests,
    WithdrawalLookups,
  ],
  providers: [
    PersonalDataService,
    CatchUpService,
    ChargeSaga,
    ChargesService,
    CheckoutService,
    MissedCustomers,
    MissedOrders,
    OrderDecisionsService,
    OrderIntakeService,
    OrderLock,
    OrderReconciler,
    OrderRefundsService,
    OrdersService,
    RefundRequestsService,
    RefundReviewsService,
    ShopCredentials,
    ShopCustomersService,
    TakeBacksService,
    TopUpsService,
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

import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { restorePauseStorage } from '@wallet/messaging';
import { LoansController } from './bnpl/loans.controller';
import { LoansService } from './bnpl/loans.service';
import { ChargeSaga } from './charges/charge.saga';
import { ChargesController } from './charges/charges.controller';
import { ChargesService } from './charges/charges.service';
import { OrderRefundsController } from './order-refunds/order-refunds.controller';
import { OrderRefundsService } from './order-refunds/order-refunds.service';
import { ChargeEntity } from './orders/charge.entity';
import { OrderIntakeService } from './orders/order-intake.service';
import { OrderLineEntity } from './orders/order-line.entity';
import { OrderLock } from './orders/order-lock';
import { OrderQueues } from './orders/order-queues';
import { OrderReconciler } from './orders/order-reconciler';
import { OrderRefundEntity } from './orders/order-refund.entity';
import { OrderEntity } from './orders/order.entity';
import { OrdersController } from './orders/orders.controller';
import { OrdersService } from './orders/orders.service';
import { TakeBacksService } from './orders/take-backs.service';
import { TopUpsService } from './orders/top-ups.service';
import { PAYMENTS_MIGRATIONS } from './payments.migrations';
import { PersonalDataService } from './personal-data.service';
import { ProductEntity } from './products/product.entity';
import { ProductsController } from './products/products.controller';
import { RefundRequestEntity } from './refund-requests/refund-request.entity';
import { RefundRequestsController } from './refund-requests/refund-requests.controller';
import { RefundRequestsService } from './refund-requests/refund-requests.service';
import { pausePayouts, PayoutPause } from './restore/payout-pause';
import { RestoreController } from './restore/restore.controller';
import { CatchUpService } from './shop/catch-up.service';
import { ShopCredentials } from './shop/shop-credentials';
import { ShopCustomerEntity } from './shop/shop-customer.entity';
import { ShopCustomersService } from './shop/shop-customers.service';
import { ShopController } from './shop/shop.controller';
import { ShopEntity } from './shop/shop.entity';
import { WithdrawalEntity } from './withdrawals/withdrawal.entity';
import { WithdrawalsController } from './withdrawals/withdrawals.controller';
import { WithdrawalsService } from './withdrawals/withdrawals.service';

@Module({
  controllers: [
    ChargesController,
    LoansController,
    OrderRefundsController,
    OrdersController,
    ProductsController,
    RefundRequestsController,
    RestoreController,
    ShopController,
    WithdrawalsController,
  ],
  providers: [
    CatchUpService,
    ChargeSaga,
    ChargesService,
    LoansService,
    OrderIntakeService,
    OrderLock,
    OrderQueues,
    OrderReconciler,
    OrderRefundsService,
    OrdersService,
    PayoutPause,
    PersonalDataService,
    RefundRequestsService,
    ShopCredentials,
    ShopCustomersService,
    TakeBacksService,
    TopUpsService,
    WithdrawalsService,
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
        ProductEntity,
        RefundRequestEntity,
        ShopCustomerEntity,
        ShopEntity,
        WithdrawalEntity,
      ],
      migrations: PAYMENTS_MIGRATIONS,
    },
    restorePauseStorage('payments'),
  ],
  afterRestore: pausePayouts,
};

import { Module } from '@nestjs/common';
import type { Service } from '@wallet/messaging';
import { Intake } from './orders/intake';
import { LineEffects } from './orders/line-effects';
import { Orders } from './orders/orders';
import { Processing } from './orders/processing';
import { StaffDecisions } from './orders/staff-decisions';
import { createOrderTables } from './orders/tables';
import { TopUps } from './orders/top-ups';
import { Products } from './products/products';
import { createProductTables } from './products/tables';
import { RefundRequestLists } from './refund-requests/request-lists';
import { createRefundRequestTables } from './refund-requests/tables';
import { MissedOrders } from './shop/missed-orders';
import { Shop } from './shop/shop';
import { ShopCredentials } from './shop/shop-credentials';
import { ShopCustomers } from './shop/shop-customers';
import { createShopTables } from './shop/tables';
import { createWithdrawalTables } from './withdrawals/tables';
import { Withdrawals } from './withdrawals/withdrawals';

@Module({
  controllers: [Orders, Products, RefundRequestLists, Shop, StaffDecisions, Withdrawals],
  providers: [
    Intake,
    LineEffects,
    MissedOrders,
    Processing,
    ShopCredentials,
    ShopCustomers,
    TopUps,
  ],
})
class PaymentsModule {}

export const payments: Service = {
  name: 'payments',
  module: PaymentsModule,
  storage: [
    {
      owner: 'payments',
      migrations: [
        createProductTables,
        createOrderTables,
        createShopTables,
        createRefundRequestTables,
        createWithdrawalTables,
      ],
    },
  ],
};

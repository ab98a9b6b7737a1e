import { Module } from '@nestjs/common';
import type { Service } from '@wallet/messaging';
import { Loans } from './bnpl/loans';
import { ChargeEndings } from './charges/charge-endings';
import { ChargeSteps } from './charges/charge-steps';
import { Charges } from './charges/charges';
import { Checkout } from './charges/checkout';
import { addPartPayments, createChargeTables } from './charges/tables';
import { Intake } from './orders/intake';
import { LineEffects } from './orders/line-effects';
import { Orders } from './orders/orders';
import { Processing } from './orders/processing';
import { StaffDecisions } from './orders/staff-decisions';
import { createOrderTables } from './orders/tables';
import { addAwaitedReversals, TakeBacks } from './orders/take-backs';
import { TopUps } from './orders/top-ups';
import { OrderTurns } from './orders/turns';
import { addUncollected } from './orders/uncollected';
import { PaymentsData } from './personal-data';
import { Products } from './products/products';
import { createProductTables } from './products/tables';
import { RefundAsking } from './refund-requests/asking';
import { RefundRequestLists } from './refund-requests/request-lists';
import { RefundReviewing } from './refund-requests/reviewing';
import { createRefundRequestTables } from './refund-requests/tables';
import { MissedOrders } from './shop/missed-orders';
import { Shop } from './shop/shop';
import { ShopCredentials } from './shop/shop-credentials';
import { ShopCustomers } from './shop/shop-customers';
import { ShopOverridesReader } from './shop/shop-overrides';
import { createShopTables } from './shop/tables';
import { TransferBarrier } from './transfer-barrier';
import { WithdrawalDecisions } from './withdrawals/deciding';
import { WithdrawalLookups } from './withdrawals/lookups';
import { WithdrawalNews } from './withdrawals/news';
import { WithdrawalRequests } from './withdrawals/requesting';
import { addConfirmed, createWithdrawalTables } from './withdrawals/tables';
import { Withdrawals } from './withdrawals/withdrawals';

@Module({
  controllers: [
    Charges,
    Checkout,
    Loans,
    Orders,
    Products,
    RefundAsking,
    RefundRequestLists,
    RefundReviewing,
    Shop,
    ShopOverridesReader,
    StaffDecisions,
    TransferBarrier,
    WithdrawalDecisions,
    WithdrawalRequests,
    WithdrawalLookups,
  ],
  providers: [
    PaymentsData,
    ChargeEndings,
    ChargeSteps,
    Intake,
    LineEffects,
    MissedOrders,
    OrderTurns,
    Processing,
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
      ],
    },
  ],
};

import { buyGift } from '../../gifts/steps';
import { markProduct } from '../../orders/shop';
import type { Rows } from './table';

export const shop: Rows[] = [
  {
    records: async (owner) => {
      const gift = await buyGift(owner.email);
      return { ...(await gift.reaches({ status: 'delivered' })), user_id: owner.id };
    },
    rows: `
      GET A /gifts                                                  401 403 200 200 401 200
      GET A /gifts/{id}                                             401 403 200 200 401 200
      POST A /gifts/{id}/resend                                     401 403 409 401 409 409
      POST A /gifts/{id}/readdress                                  401 403 400 401 400 400
      POST A /gifts/{id}/void                                       401 403 409 401 409 409
      POST A /wallets/{user_id}/write_off                           401 403 409 401 409 409
      POST P /gifts                                                 401 400 400 401 400 400
      POST C /redeem                                                401 400 400 403 403 403
      GET C /gifts                                                  401 200 200 403 403 403
      GET A /orders                                                 401 403 200 200 401 200
      POST A /orders                                                401 403 400 401 400 400
      GET A /orders/{order_id}                                      401 403 200 200 401 200
      POST A /orders/{order_id}/reprocess                           401 403 200 401 200 200
      POST A /orders/{order_id}/dismiss                             401 403 200 401 200 200
      POST A /orders/{order_id}/lines/{line_id}/fund                401 403 409 401 409 409
      POST A /orders/{order_id}/lines/{line_id}/take_back           401 403 200 401 409 409
      POST A /orders/{order_id}/lines/{line_id}/dismiss             401 403 409 401 409 409
      POST A /orders/{order_id}/refunds                             401 403 400 401 400 400
      GET A /order_refunds                                          401 403 200 200 401 200
      POST A /order_refunds/{id}/match                              401 403 400 401 400 400
      GET A /woocommerce/status                                     401 403 200 200 401 200
      POST A /woocommerce/pairing_codes                             401 403 403 401 201 201
      POST A /woocommerce/pairing                                   400 400 400 400 400 400
      GET A /woocommerce/pairing                                    401 403 200 200 401 200
      DELETE A /woocommerce/pairing                                 401 403 403 401 204 204
      PUT A /woocommerce/paid_statuses                              401 403 400 401 400 400
      GET A /woocommerce/move_in                                    401 403 200 200 401 200
      POST A /woocommerce/move_in                                   401 403 403 401 200 200
      POST A /woocommerce/move_in/customers                         401 403 400 401 400 400
      DELETE A /woocommerce/move_in                                 401 403 403 401 204 204
      POST A /woocommerce/webhook                                   401 401 401 401 401 401`,
  },
  {
    records: async () => ({ product_id: await markProduct('topup') }),
    rows: `
      GET C /products                                               401 200 200 403 403 403
      GET A /products                                               401 403 200 200 401 200
      GET A /products/{product_id}                                  401 403 200 200 401 200
      GET A /products/{product_id}/price                            401 403 400 400 401 400
      PUT A /products/{product_id}                                  401 403 400 401 400 400
      DELETE A /products/{product_id}                               401 403 204 401 404 404`,
  },
];

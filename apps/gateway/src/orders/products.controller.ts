import { Body, Controller, Delete, Get, HttpCode, Param, Put, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Page, RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Minor } from '@wallet/money';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { AmountDto } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  MarkedProduct,
  MarkProductDto,
  Offer,
  Price,
  ProductParams,
  ProductsQuery,
} from './products.dto';

const boundOf = (given?: Minor | null): Minor | null => (given && given !== '0' ? given : null);

@Controller('wp-json')
@Roles('staff')
export class ProductsController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Put('wkwp-wallet/v1/products/:product_id')
  @Permissions('products:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'mark_product',
    summary: 'Mark a product of the shop as a gift or a top-up',
  })
  @ApiOkResponse({ schema: MarkedProduct })
  async mark(
    @Param() { product_id: id }: ProductParams,
    @Body() body: MarkProductDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof MarkedProduct>> {
    const product = {
      id,
      kind: body.kind,
      minAmount: boundOf(body.min_amount),
      maxAmount: boundOf(body.max_amount),
      url: body.url ?? null,
      recipientKey: body.recipient_email_key,
      messageKey: body.message_key,
      deliveryDateKey: body.delivery_date_key,
    };
    const marked = await this.bus.call('payments.put_product', { ...caller, product });
    return this.presenter.one(MarkedProduct, unwrap(marked));
  }

  @Get('wkwp-wallet/v1/products/:product_id')
  @Permissions('products:read')
  @ApiOperation({ operationId: 'get_product', summary: 'Show a marked product' })
  @ApiOkResponse({ schema: MarkedProduct })
  async show(@Param() { product_id: id }: ProductParams): Promise<Wire<typeof MarkedProduct>> {
    const product = await this.bus.call('payments.product', { id });
    return this.presenter.one(MarkedProduct, found(product, 'product'));
  }

  @Delete('wkwp-wallet/v1/products/:product_id')
  @HttpCode(204)
  @Permissions('products:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({ operationId: 'unmark_product', summary: 'Make it an ordinary product again' })
  async unmark(
    @Param() { product_id: id }: ProductParams,
    @Caller() caller: RequestContext,
  ): Promise<void> {
    unwrap(await this.bus.call('payments.delete_product', { ...caller, id }));
  }

  @Get('wkwp-wallet/v1/products/:product_id/price')
  @Permissions('products:read')
  @ApiOperation({
    operationId: 'get_product_price',
    summary: "Clamp an amount to the product's band",
  })
  @ApiOkResponse({ schema: Price })
  async price(
    @Param() { product_id: id }: ProductParams,
    @Query() { amount }: AmountDto,
  ): Promise<Wire<typeof Price>> {
    const price = found(await this.bus.call('payments.price', { id, amount }), 'product');
    return this.presenter.one(Price, { productId: id, amount: price });
  }

  @Get('wkwp-wallet/v1/products')
  @Permissions('products:read')
  @ApiOperation({ operationId: 'list_products', summary: 'List the marked products' })
  @Paginated(MarkedProduct)
  async list(@Query() query: ProductsQuery): Promise<Page<Wire<typeof MarkedProduct>>> {
    const page = await this.bus.call('payments.products', searchOf(query));
    return this.presenter.page(MarkedProduct, page);
  }

  @Get('wkwc_wallet/v1/products')
  @Roles('signed-in')
  @ApiOperation({ operationId: 'list_offers', summary: 'List where to add funds or buy a gift' })
  @Paginated(Offer)
  async offers(@Query() query: ProductsQuery): Promise<Page<Wire<typeof Offer>>> {
    const page = await this.bus.call('payments.products', { ...searchOf(query), linkedOnly: true });
    return this.presenter.page(Offer, page);
  }
}

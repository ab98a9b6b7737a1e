import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  UseInterceptors,
} from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { type TObject, Type } from '@sinclair/typebox';
import type { Page, Slice } from '@wallet/contracts';
import { Calendar } from '@wallet/reports';
import type { FastifyReply } from 'fastify';
import { lastValueFrom, type Observable, of } from 'rxjs';
import { requestIn, timezoneOf } from '../common/api-request';
import { Downloads } from '../common/downloads';
import { ListItem } from '../common/route.decorators';
import type { Values } from '../input/request-parameters';
import { type PageQuery, PeriodPageQuery } from './list.dto';

/** A list's handler gives one slice. For a CSV file it is called until the rows run out. */
@Injectable()
class ListInterceptor implements NestInterceptor<Page<Values>, object> {
  constructor(private readonly downloads: Downloads) {}

  async intercept(
    context: ExecutionContext,
    next: CallHandler<Page<Values>>,
  ): Promise<Observable<object>> {
    const request = requestIn(context);
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const query = request.query as PageQuery;
    if (query instanceof PeriodPageQuery)
      query.period = new Calendar(timezoneOf(request)).period(query);
    const read = (slice: Slice): Promise<Page<Values>> => {
      query.slice = slice;
      return lastValueFrom(next.handle());
    };

    const { page, per_page, format } = query;
    const columns = request.route.listItem as TObject;
    if (format === 'csv') return of(await this.downloads.csv(reply, { columns, read }));
    const { items, total, next: _cursor, ...extra } = await read({ page, perPage: per_page });
    reply.headers({ 'x-wp-total': total, 'x-wp-totalpages': Math.ceil(total / per_page) });
    return of({ ...extra, page, per_page, total, items });
  }
}

/**
 * Answers with pages, or with a CSV file whose columns are the properties of `item`. The handler
 * takes a `PageQuery`. `extra` is what a page says beside its rows, such as a statement's balances.
 */
export function Paginated(item: TObject, extra?: TObject): MethodDecorator {
  const schema = Type.Object({
    ...extra?.properties,
    page: Type.Integer(),
    per_page: Type.Integer(),
    total: Type.Integer(),
    items: Type.Array(item),
  });
  return applyDecorators(
    ApiOkResponse({ schema }),
    ListItem(item),
    UseInterceptors(ListInterceptor),
  );
}

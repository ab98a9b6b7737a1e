import type { Readable } from 'node:stream';
import { type Static, type TObject, Type } from '@sinclair/typebox';
import type { Page, Slice } from '@wallet/contracts';
import type { ApiCall } from './api-call';
import type { Moment } from '@wallet/reports';
import { csvDownload } from './csv';
import { Field, type InputClass } from './fields';
import type { Values } from './parameters';
import { declareRoute, type RouteDecorator, type RouteOptions } from './route';

/** The input of every list is this class, or extends it. */
export class Paging {
  @Field.integer({ optional: true, max: 1_000_000_000 })
  page = 1;

  @Field.integer({ optional: true, max: 100 })
  per_page = 20;

  @Field.choice(['json', 'csv'], { optional: true, about: 'csv gives all rows that match.' })
  format: 'json' | 'csv' = 'json';
}

export class PeriodPaging extends Paging {
  @Field.time({ optional: true, about: "A bare date is a day in the store's time zone." })
  from?: Moment;

  @Field.time({ optional: true, about: 'Included.' })
  to?: Moment;
}

/** A list's method gives one slice. For a CSV file it is called until the rows run out. */
export type ListCall<Input extends Paging = Paging> = ApiCall<Input> & { readonly slice: Slice };

interface ListOptions<
  Input extends Paging,
  Item extends TObject,
  Extra extends TObject,
> extends Pick<RouteOptions, 'name' | 'at' | 'access' | 'permission' | 'summary'> {
  readonly input?: InputClass<Input>;
  /** Its properties are the columns of the CSV file. */
  readonly item: Item;
  /** What the JSON answer says beside the page, such as a statement's balances. */
  readonly extra?: Extra;
}

type Lister = (call: ListCall) => Promise<Page<Values>>;

async function answerList(
  call: ApiCall<Paging>,
  item: TObject,
  list: Lister,
): Promise<object | Readable> {
  const read = (slice: Slice): Promise<Page<Values>> =>
    list(Object.assign(Object.create(call) as ApiCall<Paging>, { slice }));
  const { page, per_page, format } = call.input;
  if (format === 'csv') return csvDownload(call, { columns: item, read });
  const { items, total, next, ...extra } = await read({ page, perPage: per_page });
  call.reply.headers({ 'x-wp-total': total, 'x-wp-totalpages': Math.ceil(total / per_page) });
  return { ...extra, page, per_page, total, items };
}

/** A route that answers with pages, their headers, and `?format=csv`. */
export function ListRoute<
  Item extends TObject,
  Input extends Paging = Paging,
  Extra extends TObject = TObject<Record<never, never>>,
>({
  item,
  extra,
  input,
  ...options
}: ListOptions<Input, Item, Extra>): RouteDecorator<
  ListCall<NoInfer<Input>>,
  NoInfer<Page<Static<Item>> & Static<Extra>>
> {
  const answer = Type.Object({
    ...extra?.properties,
    page: Type.Integer(),
    per_page: Type.Integer(),
    total: Type.Integer(),
    items: Type.Array(item),
  });
  const declare = declareRoute({
    ...options,
    input: input ?? Paging,
    answer,
    isList: true,
    offersCsv: true,
  });
  return (target, key, descriptor: PropertyDescriptor) => {
    const list = descriptor.value as Lister;
    descriptor.value = function (this: object, call: ApiCall<Paging>) {
      return answerList(call, item, list.bind(this));
    };
    declare(target, key, descriptor);
  };
}

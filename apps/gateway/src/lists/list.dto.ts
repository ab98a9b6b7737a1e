import { ApiProperty } from '@nestjs/swagger';
import type { Page, Period, Slice } from '@wallet/contracts';
import type { Moment } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { type CamelCased, camelCased } from '../common/common.dto';
import { IsInteger, IsMoment } from '../input/validators';

/** The query of every list is this class, or extends it. */
export class PageQuery {
  @IsOptional() @IsInteger({ max: 1_000_000_000 }) page = 1;
  @IsOptional() @IsInteger({ max: 100 }) per_page = 20;

  @IsOptional()
  @IsIn(['json', 'csv'])
  @ApiProperty({ description: 'csv gives all rows that match.' })
  format: 'json' | 'csv' = 'json';

  /** The rows that the handler is to give. `@Paginated` sets it. */
  slice!: Slice;
}

export class PeriodPageQuery extends PageQuery {
  @IsOptional()
  @IsMoment({ description: "A bare date is a day in the store's time zone." })
  from?: Moment;

  @IsOptional() @IsMoment({ description: 'Included.' }) to?: Moment;

  /** `from` and `to` as instants. `@Paginated` sets it. */
  period!: Period;
}

type Search<Query> = CamelCased<Omit<Query, keyof PeriodPageQuery>> & Period & { slice: Slice };

/** A list's filters, period and slice, as a bus call takes them. */
export function searchOf<Query extends PageQuery>(
  query: Query & Partial<PeriodPageQuery>,
): Search<Query> {
  const { page, per_page, format, from, to, period, ...filters } = query;
  return { ...camelCased(filters), ...period } as object as Search<Query>;
}

/** One slice of a list that is short enough to be fetched whole. */
export function pageOf<Item>(all: readonly Item[], slice: Slice): Page<Item> {
  const items =
    'page' in slice ? all.slice((slice.page - 1) * slice.perPage, slice.page * slice.perPage) : all;
  return { items, total: all.length, next: null };
}

import type { Page, Period, Search, Slice } from '@wallet/contracts';
import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import type { Session } from './database';

function keyedPage<Item>(items: Item[], limit: number, keyOf: (item: Item) => unknown): Page<Item> {
  const last = items.length === limit ? items.at(-1) : undefined;
  return { items, total: 0, next: last === undefined ? null : String(keyOf(last)) };
}

/** One slice of an entity query, highest `id` first. */
export async function pageOfEntities<Entity extends ObjectLiteral & { id: unknown }>(
  query: SelectQueryBuilder<Entity>,
  slice: Slice,
): Promise<Page<Entity>> {
  const id = `${query.alias}.id`;
  query.orderBy(id, 'DESC');
  if ('page' in slice) {
    const offset = (slice.page - 1) * slice.perPage;
    const [items, total] = await query.offset(offset).limit(slice.perPage).getManyAndCount();
    return { items, total, next: null };
  }
  if (slice.after !== null) query.andWhere(`${id} < :sliceAfter`, { sliceAfter: slice.after });
  return keyedPage(await query.limit(slice.limit).getMany(), slice.limit, (item) => item.id);
}

/** Narrows an entity query to the rows whose time lies in the period. */
export function withinPeriod<Entity extends ObjectLiteral>(
  query: SelectQueryBuilder<Entity>,
  property: keyof Entity & string,
  { from, before }: Period,
): SelectQueryBuilder<Entity> {
  if (from) query.andWhere(`${query.alias}.${property} >= :from`, { from });
  if (before) query.andWhere(`${query.alias}.${property} < :before`, { before });
  return query;
}

/** Narrows the query to the search's period and to those `fields` that it gives, and reads a slice. */
export function searchEntities<
  Entity extends ObjectLiteral & { id: unknown },
  Field extends keyof Entity & string = never,
>(
  query: SelectQueryBuilder<Entity>,
  search: Search & Partial<Record<NoInfer<Field>, unknown>>,
  fields: readonly Field[] = [],
  time: keyof Entity & string = 'createdAt',
): Promise<Page<Entity>> {
  for (const field of fields)
    if (search[field] !== undefined) query.andWhere({ [field]: search[field] });
  return pageOfEntities(withinPeriod(query, time, search), search.slice);
}

/** A WHERE clause under construction. In a condition, each `?` stands for its one value. */
export class Conditions {
  readonly values: unknown[] = [];
  private readonly parts: string[];

  constructor(always = 'true') {
    this.parts = [always];
  }

  /** Does nothing for a value that is undefined or null. */
  and(condition: string, value: unknown): this {
    if (value === undefined || value === null) return this;
    const number = this.values.push(value);
    this.parts.push(`(${condition.replaceAll('?', () => `$${number}`)})`);
    return this;
  }

  within(column: string, { from, before }: Period): this {
    return this.and(`${column} >= ?`, from).and(`${column} < ?`, before);
  }

  get sql(): string {
    return this.parts.join(' AND ');
  }
}

export interface RowList<Row> {
  readonly select: string;
  readonly from: string;
  readonly where: Conditions;
  /** A unique column among those selected. Rows come highest first. */
  readonly key: keyof Row & string;
  /** An order that comes before the key's, on numbered pages. */
  readonly orderBy?: string;
  /**
   * A column whose values among the matching rows have none but the given gaps, and an indexed order
   * in which they rise. The rows are then counted from their two ends, without being read.
   */
  readonly dense?: {
    readonly column: string;
    readonly risesWith: string;
    readonly gaps: readonly { readonly after: number; readonly upTo: number }[];
  };
}

function countQuery<Row>({ from, where, dense }: RowList<Row>): string {
  const rows = `FROM ${from} WHERE ${where.sql}`;
  if (!dense) return `SELECT count(*) ${rows}`;
  const { column, risesWith, gaps } = dense;
  const end = (way: string): string =>
    `(SELECT ${column} ${rows} ORDER BY ${risesWith} ${way}, ${column} ${way} LIMIT 1)`;
  const skipped = gaps.map(
    ({ after, upTo }) =>
      `- CASE WHEN low <= ${after} AND high > ${upTo} THEN ${upTo - after} ELSE 0 END`,
  );
  return `WITH ends AS MATERIALIZED (SELECT ${end('ASC')} AS low, ${end('DESC')} AS high)
    SELECT coalesce(high - low + 1 ${skipped.join(' ')}, 0) AS count FROM ends`;
}

/** One slice of a query in SQL. */
export async function pageOfRows<Row>(
  session: Session,
  list: RowList<Row>,
  slice: Slice,
): Promise<Page<Row>> {
  const { select, from, where, key } = list;
  const rows = (order: string, limit: number, offset: number): Promise<Row[]> =>
    session.query<Row>(
      `SELECT ${select} FROM ${from} WHERE ${where.sql} ORDER BY ${order}
       LIMIT $${where.values.length + 1} OFFSET $${where.values.length + 2}`,
      [...where.values, limit, offset],
    );
  if ('after' in slice) {
    where.and(`${key} < ?`, slice.after);
    return keyedPage(await rows(`${key} DESC`, slice.limit, 0), slice.limit, (row) => row[key]);
  }
  const order = list.orderBy ? `${list.orderBy}, ${key} DESC` : `${key} DESC`;
  const [items, counted] = await Promise.all([
    rows(order, slice.perPage, (slice.page - 1) * slice.perPage),
    session.first<{ count: string }>(countQuery(list), where.values),
  ]);
  return { items, total: Number(counted?.count), next: null };
}

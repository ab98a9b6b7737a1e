import {
  type AccountFields,
  FIRST_OWN_ID,
  invalidParams,
  ok,
  type Result,
} from '@wallet/contracts';
import { Currency, minor } from '@wallet/money';
import { decodeHTMLStrict } from 'entities';
import { DateTime } from 'luxon';
import type { OrderReport, ReportedLine } from '../orders/report.rules';

type Json = Readonly<Record<string, unknown>>;

const LONGEST_META = 1000;
const LONGEST_ERROR_HTML = 10_000;
const LARGEST_USER_ID = 2 ** 31 - 1;
/** PostgreSQL stores neither a NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/gu;

export interface CustomerReport {
  readonly id: number;
  readonly modifiedAt: Date;
  readonly role: string;
  readonly fields: AccountFields & { readonly email: string };
}

const objectOf = (value: unknown): Json =>
  typeof value === 'object' && value !== null ? (value as Json) : {};

const listOf = (value: unknown): Json[] => (Array.isArray(value) ? value.map(objectOf) : []);

const textOf = (value: unknown, longest = 100): string =>
  typeof value === 'string' || typeof value === 'number'
    ? String(value).trim().slice(0, longest).replace(UNSTORABLE, '')
    : '';

/** WordPress stores names with HTML entities. A bare `&`, as in "R&D", is no entity. */
const nameOf = (value: unknown): string => textOf(decodeHTMLStrict(textOf(value, LONGEST_META)));

/** Zero means none, as it does in the shop. */
const idOf = (value: unknown): number => (/^\d{1,15}$/.test(textOf(value)) ? Number(value) : 0);

/** The shop writes its UTC dates without a zone. */
function dateOf(value: unknown): Date | null {
  const date = DateTime.fromISO(textOf(value), { zone: 'utc' });
  return date.isValid && date.year >= 1970 && date.year <= 9999 ? date.toJSDate() : null;
}

/** A shop may show more decimals than its currency has. They are cut, so nobody gains by them. */
function amountOf(value: unknown, currency: Currency): bigint | undefined {
  const cut = textOf(value).replace(/\.\d+$/, (fraction) =>
    fraction.slice(0, currency.decimals + 1).padEnd(2, '0'),
  );
  const parsed = currency.parse(cut, { allowZero: true });
  return parsed.ok ? parsed.amount : undefined;
}

function lineOf(line: Json, currency: Currency): ReportedLine {
  const meta = listOf(line.meta_data)
    .map(({ key, value }) => [textOf(key, 255), textOf(value, LONGEST_META)] as const)
    .filter(([, value]) => value !== '');
  return {
    id: idOf(line.id),
    productId: idOf(line.product_id),
    variationId: idOf(line.variation_id),
    total: minor(amountOf(line.total, currency) ?? 0n),
    meta: new Map(meta),
  };
}

/** Undefined for what is not JSON. */
export function parseBody(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString().trim());
  } catch {
    return undefined;
  }
}

export const modifiedAtOf = (body: unknown): Date | null =>
  dateOf(objectOf(body).date_modified_gmt) ?? dateOf(objectOf(body).date_created_gmt);

/** Takes from WooCommerce's order what the wallet needs, and nothing else. */
export function readOrder(body: unknown): Result<OrderReport, 'rest_invalid_param'> {
  const order = objectOf(body);
  const id = idOf(order.id);
  const status = textOf(order.status);
  const code = textOf(order.currency).toUpperCase();
  const currency = Currency.of(code);
  const grandTotal = amountOf(order.total, currency);
  const lines = listOf(order.line_items).map((line) => lineOf(line, currency));
  const lineIds = new Set(lines.map((line) => line.id));
  const paidAt = dateOf(order.date_paid_gmt);

  const checks = [
    ['id', id > 0, 'a positive integer'],
    ['status', status !== '', "the order's status"],
    ['currency', /^[A-Z]{3}$/.test(code), 'a code of three letters'],
    ['total', grandTotal !== undefined, 'an amount'],
    ['date_paid_gmt', !order.date_paid_gmt || paidAt !== null, 'a time or null'],
    [
      'line_items',
      Array.isArray(order.line_items) && lineIds.size === lines.length && !lineIds.has(0),
      'a list of lines, each with an id of its own',
    ],
  ] as const;
  const problems = checks.flatMap(([name, holds, wanted]) =>
    holds ? [] : [[name, `${name} must be ${wanted}`] as const],
  );
  if (problems.length > 0) return invalidParams(Object.fromEntries(problems));

  const customerId = idOf(order.customer_id);
  const refunds = listOf(order.refunds).map((refund) => ({
    id: idOf(refund.id) || null,
    amount: minor(amountOf(textOf(refund.total).replace(/^-/, ''), currency) ?? 0n),
  }));
  return ok({
    id,
    number: textOf(order.number) || String(id),
    status,
    currency: code,
    customerId: customerId > 0 && customerId <= LARGEST_USER_ID ? customerId : null,
    buyerFirstName: nameOf(objectOf(order.billing).first_name) || null,
    paymentMethod: textOf(order.payment_method),
    total: minor(grandTotal ?? 0n),
    refunds,
    hasNegativeFee: listOf(order.fee_lines).some((fee) => textOf(fee.total).startsWith('-')),
    paidAt,
    completedAt: dateOf(order.date_completed_gmt),
    modifiedAt: modifiedAtOf(order) ?? new Date(0),
    lines,
  });
}

/** The shop reports a deletion with nothing but the id. */
export function readDeletion(body: unknown): number | undefined {
  const { id, ...rest } = objectOf(body);
  return (Object.keys(rest).length === 0 && idOf(id)) || undefined;
}

/** All that `readCustomer` needs, so that the shop sends nothing more. */
export const CUSTOMER_FIELDS =
  'id,email,username,first_name,last_name,role,billing,date_created_gmt,date_modified_gmt';

export function readCustomer(body: unknown): CustomerReport | undefined {
  const customer = objectOf(body);
  const billing = objectOf(customer.billing);
  const id = idOf(customer.id);
  const email = textOf(customer.email, 254);
  if (id === 0 || id >= FIRST_OWN_ID || email === '') return undefined;
  return {
    id,
    modifiedAt: modifiedAtOf(customer) ?? new Date(0),
    role: textOf(customer.role).toLowerCase() || 'customer',
    fields: {
      email,
      username: textOf(customer.username, 254) || undefined,
      firstName: nameOf(customer.first_name) || undefined,
      lastName: nameOf(customer.last_name) || undefined,
      phone: textOf(billing.phone) || undefined,
      billingEmail: textOf(billing.email, 254) || undefined,
    },
  };
}

export const WEBHOOK_FIELDS = 'topic,status,delivery_url';

/** The topics that have a webhook to a wallet, but no active one. */
export function disabledTopics(webhooks: readonly unknown[]): string[] {
  const ours = listOf(webhooks).filter(({ delivery_url: url }) =>
    textOf(url, LONGEST_META).includes('/wkwp-wallet/v1/woocommerce/webhook'),
  );
  const topics = new Set(ours.map(({ topic }) => textOf(topic)));
  for (const { topic, status } of ours) if (status === 'active') topics.delete(textOf(topic));
  return [...topics].sort();
}

/** The message of one of WordPress's errors, which may be HTML, as a line of text. */
export function readError(body: unknown): string | undefined {
  const { code, message } = objectOf(body);
  if (typeof code !== 'string') return undefined;
  const html = textOf(message, LONGEST_ERROR_HTML) || textOf(code);
  return decodeHTMLStrict(html.replace(/<[^<>]*>/g, ' '))
    .replace(/[\s\p{Control}]+/gu, ' ')
    .trim();
}

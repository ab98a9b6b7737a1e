import type { Settings, Timestamp } from '@wallet/contracts';
import type { Currency, Minor } from '@wallet/money';
import Handlebars from 'handlebars';
import { LRUCache } from 'lru-cache';
import { DateTime } from 'luxon';
import { AMOUNTS, type Template } from './template';

export interface Content {
  readonly subject: string;
  readonly text: string;
  readonly html: string;
}

export interface RenderContext {
  readonly facts: object;
  readonly expiresAt: Timestamp | null;
  readonly store: Pick<Settings['store'], 'name' | 'timezone'>;
  readonly currency: Currency;
}

type Values = Record<string, string | undefined>;

/** Without line breaks or direction overrides, a value cannot forge a header or a paragraph. */
export const oneLine = (text: string): string =>
  text.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();

const compiled = new LRUCache<string, Handlebars.TemplateDelegate<Values>>({
  max: 200,
  // The result is plain text. It is escaped as a whole on its way into HTML.
  memoMethod: (source) => Handlebars.compile(source, { noEscape: true }),
});

function valuesFor({ facts, expiresAt, store, currency }: RenderContext): Values {
  const values: Values = { store: oneLine(store.name) };
  for (const [name, fact] of Object.entries(facts) as [string, string | number | null][]) {
    if (fact === null) continue;
    const isAmount = AMOUNTS.some((amount) => amount === name);
    values[name] = isAmount ? currency.display(fact as Minor) : oneLine(String(fact));
  }
  if (expiresAt) {
    const time = DateTime.fromISO(expiresAt, { zone: store.timezone, locale: 'en' });
    values.expires = time.toFormat("HH:mm ZZZZ 'on' d MMMM");
  }
  return values;
}

/** Empty for a template that has no SMS. */
export const renderSms = (template: Template, context: RenderContext): string =>
  compiled
    .memo(template.sms ?? '')(valuesFor(context))
    .trim();

const escape = Handlebars.escapeExpression;

function paragraphHtml(text: string, { button = 'Continue' }: Template, values: Values): string {
  if (text === values.code) {
    return `<p style="margin:24px 0;padding:16px;background:#f3f4f6;border-radius:8px;text-align:center;font:700 32px ui-monospace,Menlo,Consolas,monospace;letter-spacing:6px">${escape(text)}</p>`;
  }
  if (text === values.link || text === values.registerLink) {
    return `<p style="margin:24px 0"><a href="${escape(text)}" style="display:inline-block;padding:12px 20px;background:#1d4ed8;border-radius:8px;color:#ffffff;font-weight:600;text-decoration:none">${escape(button)}</a></p>
<p style="margin:0 0 16px;font-size:13px;color:#4b5563;word-break:break-all">${escape(text)}</p>`;
  }
  return `<p style="margin:0 0 16px">${escape(text).replaceAll('\n', '<br>')}</p>`;
}

/** Tables and inline styles, because many mail programs understand nothing else. */
const page = (subject: string, store: string, body: string): string => `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escape(subject)}</title></head>
<body style="margin:0;padding:24px 12px;background:#f3f4f6">
<table role="presentation" align="center" width="100%" cellpadding="0" cellspacing="0" style="max-width:520px;background:#ffffff;border-radius:12px;color:#111827;font:16px/1.5 -apple-system,'Segoe UI',Roboto,Helvetica,Arial,sans-serif">
<tr><td style="padding:20px 28px;border-bottom:1px solid #e5e7eb;font-size:18px;font-weight:700">${escape(store)}</td></tr>
<tr><td style="padding:28px 28px 12px">
${body}
</td></tr>
</table>
</body>
</html>
`;

export function render(template: Template, context: RenderContext): Content {
  const values = valuesFor(context);
  const subject = oneLine(compiled.memo(template.subject)(values));
  const paragraphs = compiled
    .memo(`${template.body}\n\n${template.postscript ?? ''}`)(values)
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim())
    .filter(Boolean);
  const body = paragraphs.map((text) => paragraphHtml(text, template, values)).join('\n');
  return {
    subject,
    text: `${paragraphs.join('\n\n')}\n`,
    html: page(subject, oneLine(context.store.name), body),
  };
}

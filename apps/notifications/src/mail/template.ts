import type { Minor } from '@wallet/money';

/** The facts with these names are minor units, and are shown as money. */
export const AMOUNTS = ['amount', 'balance', 'expired', 'fee', 'payout', 'shortfall'] as const;

/**
 * Handlebars source for plain text, from which the HTML is derived. Besides its own facts, each
 * template can use `store`, `firstName`, `expires` if the mail has a deadline, and `registerLink`
 * if a shop is paired. It may hold only `{{fact}}`, `{{#if fact}}`, `{{#unless fact}}` and `{{else}}`.
 */
export interface Template {
  /** What staff see in the list of templates. */
  readonly title: string;
  /** Somebody is waiting for it, so it never queues behind bulk mail. */
  readonly urgent?: true;
  /** It guards an account or is the only way to some money, so it cannot be switched off. */
  readonly essential?: true;
  /** Declares every fact, with a value for previews. No edit may drop `code` or `link`. */
  readonly sample: Readonly<Record<string, string | null>>;
  readonly subject: string;
  readonly body: string;
  /** A last paragraph that the customer must get, so no rewording of the body drops it. */
  readonly postscript?: string;
  /** The label of the button that `{{link}}` becomes when it is a paragraph of its own. */
  readonly button?: string;
  /** With this wording, the mail also goes by SMS to a customer who has a phone. */
  readonly sms?: string;
}

export type Templates = Record<string, Template>;

/** The facts that a mail needs, derived from its template's sample. */
export type FactsOf<Sample> = {
  readonly [Name in keyof Sample]:
    (Name extends (typeof AMOUNTS)[number] ? Minor : string) | Extract<Sample[Name], null>;
};

/** In a sample, marks a fact that may be null. */
export const orNull = (value: string): string | null => value;

/** In a sample, marks facts that may be null or missing, as in mails that an older release stored. */
export const optional = <Name extends string>(
  facts: Record<Name, string>,
): Partial<Record<Name, string | null>> => facts;

export const letter = (...paragraphs: string[]): string =>
  ['Hello{{#if firstName}} {{firstName}}{{/if}},', ...paragraphs].join('\n\n');

export const SECURITY = { urgent: true, essential: true } as const;
export const WORKS_ONCE = 'It works once{{#if expires}}, until {{expires}}{{/if}}.';
export const NOTE = '{{#if note}}Note: {{note}}{{/if}}';
export const SAMPLE_LINK = 'https://shop.example/wallet';

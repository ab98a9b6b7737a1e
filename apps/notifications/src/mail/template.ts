/**
 * Handlebars source for plain text, from which the HTML is derived. Besides its own facts, each
 * template can use `store`, `firstName`, `expires` if the mail has a deadline, and `registerLink`
 * if a shop is paired. It may hold only `{{fact}}`, `{{#if fact}}`, `{{#unless fact}}` and `{{else}}`.
 */
export interface Template<Facts = Record<string, unknown>> {
  /** What staff see in the list of templates. */
  readonly title: string;
  /** Somebody is waiting for an urgent mail, so it never queues behind the others. */
  readonly priority: 'urgent' | 'bulk';
  /** It guards an account or is the only way to some money, so it cannot be switched off. */
  readonly essential?: true;
  /** Every fact, for previews. No edit may drop the facts named `code` and `link`. */
  readonly sample: Required<Facts>;
  readonly subject: string;
  readonly body: string;
  /** A last paragraph that the customer must get, so no rewording of the body drops it. */
  readonly postscript?: string;
  /** The facts that are minor units, to be shown as money. */
  readonly amounts?: readonly (keyof Facts & string)[];
  /** The label of the button that `{{link}}` becomes when it is a paragraph of its own. */
  readonly button?: string;
  /** With this wording, the mail also goes by SMS to a customer who has a phone. */
  readonly sms?: string;
}

export type Templates<FeatureMails> = {
  readonly [Id in keyof FeatureMails]: Template<FeatureMails[Id]>;
};

export const letter = (...paragraphs: string[]): string =>
  ['Hello{{#if firstName}} {{firstName}}{{/if}},', ...paragraphs].join('\n\n');

export const WORKS_ONCE = 'It works once{{#if expires}}, until {{expires}}{{/if}}.';
export const NOTE = '{{#if note}}Note: {{note}}{{/if}}';
export const SAMPLE_LINK = 'https://shop.example/wallet';

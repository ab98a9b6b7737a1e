// What the web app and the command know of the HTTP API. `tools/api-types.js` generates `schema.d.ts`.
import type { components, operations } from './schema';

export type { operations, paths } from './schema';

export type Resource<Name extends keyof components['schemas']> = components['schemas'][Name];

type JsonIn<Message> = Message extends { content: { 'application/json': infer Json } }
  ? Json
  : never;

/** The body of an operation's successful response, for a shape that has no name. */
export type ResponseOf<Name extends keyof operations> = JsonIn<
  operations[Name]['responses'][(200 | 201 | 202) & keyof operations[Name]['responses']]
>;

export type BodyOf<Name extends keyof operations> = JsonIn<operations[Name]['requestBody']>;

export type QueryOf<Name extends keyof operations> = NonNullable<
  operations[Name]['parameters']['query']
>;

export type ErrorBody = Resource<'Error'>;

/** The body of a call's response. Both clients throw for anything but a success. */
export const dataOf = async <Data>(call: Promise<{ data?: Data }>): Promise<Data> =>
  (await call).data as Data;

/** What is wrong with each invalid parameter. The error's own message only lists their names. */
export const parameterErrorsOf = ({ params }: Partial<ErrorBody['data']>): string[] =>
  params && !Array.isArray(params) ? Object.values(params) : [];

/** One line of the response to `POST /wp-json/wkwp-wallet/v1/imports/{kind}?progress=true`. */
export interface ImportLine {
  readonly progress?: { readonly phase: string; readonly done: number; readonly total: number };
  readonly report?: Resource<'ImportReport'>;
  readonly error?: ErrorBody;
}

/** The format of the files in recordings/: one step a line, as JSON. `npm run record:shop` writes them. */

export const RECORDINGS = 'apps/e2e/src/shop-traffic/recordings';

/** The first line. */
export interface Start {
  readonly recordedAt: string;
}

export interface Call {
  readonly by: 'shop' | 'staff';
  readonly method: string;
  readonly path: string;
  readonly idempotencyKey?: string;
  readonly body?: object;
  readonly status: number;
  /** The ids of the charges or refunds in the answer, which later calls name. */
  readonly ids?: (number | string)[];
}

/** What the wallet must come to show. It may not have flagged the order. */
export interface Checkpoint {
  readonly order: number;
  readonly status: string;
  readonly customer: number;
  readonly balance: number;
  readonly available: number;
}

export type Step = Call | Checkpoint;

/** `charges` or `order_refunds`, if that is what a call makes or lists. */
export const recordsIn = (path: string) =>
  /^\/(charges|order_refunds)(?:$|\?.*order_id=)/.exec(path)?.[1];

export const idsIn = (answer): (number | string)[] =>
  (answer.items ?? [answer]).map(({ id }) => id);

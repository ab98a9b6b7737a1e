import type { Store } from '../../src/harness';

/** A request as a release recorded it. With a body it is a POST, unless `method` says otherwise. */
export interface Call {
  /** The name of a set of credentials. */
  as: string;
  path: string;
  method?: string;
  body?: object;
  key?: string;
}

/** Gives a function that makes calls with the headers in `credentials`. */
export const callersOf =
  (store: Store, credentials) =>
  async ({ as, path, body, key, method = body ? 'POST' : 'GET' }: Call) => {
    const options = { headers: credentials[as], idempotencyKey: key };
    const answer = await store.anonymous.request(method, path, body, options);
    return { status: answer.status, body: answer.body };
  };

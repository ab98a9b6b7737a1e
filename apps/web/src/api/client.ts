import type { paths } from '@wallet/api-client';
import createFetchClient from 'openapi-fetch';
import createQueryHooks from 'openapi-react-query';
import { ApiError } from './api-error';

const TIMEOUT_MS = 60_000;

let nonce: string | undefined;

export function setNonce(next: string | undefined): void {
  nonce = next;
}

export function throwNoResponse(): never {
  throw ApiError.noResponse();
}

/** Fetches the nonce of the session cookie. False when nobody is signed in. */
export async function renewNonce(): Promise<boolean> {
  const response = await fetch('/wp-admin/admin-ajax.php?action=rest-nonce');
  if (!response.ok && response.status !== 401) throwNoResponse();
  nonce = response.ok ? await response.text() : undefined;
  return response.ok;
}

/** Pass it as a call's `fetch` when the work takes longer the more data there is. */
export const withoutTimeout = (request: Request): Promise<Response> => fetch(request);

export const client = createFetchClient<paths, 'application/json'>({
  fetch: (request) => fetch(request, { signal: AbortSignal.timeout(TIMEOUT_MS) }),
});

client.use({
  onRequest({ request }) {
    if (nonce) request.headers.set('X-WP-Nonce', nonce);
  },
  onError: () => ApiError.noResponse(),
  async onResponse({ response, options }) {
    if (!response.ok) {
      const body: unknown = await response.json().catch(() => undefined);
      throw ApiError.of(response.status, body, Number(response.headers.get('retry-after')));
    }
    // A body that breaks off, or is a proxy's page, is as good as no response.
    if (options.parseAs === 'json' && response.status !== 204)
      await response.clone().json().catch(throwNoResponse);
  },
});

/** TanStack Query's hooks, typed for each route. */
export const api = createQueryHooks(client);

/** For what the browser fetches itself, without headers: downloads, images and event streams. */
export function signedUrl(
  path: string,
  query: Readonly<Record<string, string | number | boolean | string[] | undefined>> = {},
): string {
  const given = Object.entries({ ...query, _wpnonce: nonce }).flatMap(([name, value]) =>
    value === undefined || value === '' ? [] : [[name, String(value)]],
  );
  return `${path}?${new URLSearchParams(given)}`;
}

/** The export of a list: every row that matches its filters, on whichever page. */
export const csvUrl = (path: string, filters: Parameters<typeof signedUrl>[1] = {}): string =>
  signedUrl(path, { ...filters, page: undefined, format: 'csv' });

import createClient, { type Client } from 'openapi-fetch';
import type { components, operations, paths } from '../../../../libs/api-client/src/schema';

export type Resource<Name extends keyof components['schemas']> = components['schemas'][Name];

/** The successful answer of a route whose shape has no name. */
export type AnswerTo<Name extends keyof operations> = JsonIn<
  operations[Name]['responses'][(200 | 201 | 202) & keyof operations[Name]['responses']]
>;

type JsonIn<Sent> = Sent extends { content: { 'application/json': infer Data } } ? Data : never;

type Under<Base extends string> = {
  [Path in keyof paths as Path extends `${Base}${infer Rest}` ? Rest : never]: paths[Path];
};

export const BASES = {
  C: '/wp-json/wkwc_wallet/v1',
  P: '/wp-json/walletpro/v1',
  A: '/wp-json/wkwp-wallet/v1',
} as const;

const PATIENCE_MS = 60_000;
const BURST_SECONDS = 5;

let nonce: string | undefined;

export function setNonce(next: string | undefined): void {
  nonce = next;
}

/** Asks for the nonce of the cookie's login. False when nobody is signed in. */
export async function renewNonce(): Promise<boolean> {
  const response = await fetch('/wp-admin/admin-ajax.php?action=rest-nonce');
  if (!response.ok && response.status !== 401) throw new Error('The login could not be checked');
  nonce = response.ok ? await response.text() : undefined;
  return response.ok;
}

/** Give it as a call's `fetch` where the work takes as long as the data is. */
export function patiently(request: Request, init?: RequestInit): Promise<Response> {
  if (nonce) request.headers.set('X-WP-Nonce', nonce);
  return fetch(request, init);
}

const send = (request: Request): Promise<Response> =>
  patiently(request, { signal: AbortSignal.timeout(PATIENCE_MS) });

/**
 * The console reads its page again after every change, so quick work can reach the burst limit. A
 * refused call has done nothing, and is sent once more when the limit's few seconds are over.
 */
async function sendPastBurst(request: Request): Promise<Response> {
  const response = await send(request.clone());
  const waitSeconds = Number(response.headers.get('retry-after'));
  if (response.status !== 429 || waitSeconds > BURST_SECONDS) return response;
  await new Promise((resolve) => setTimeout(resolve, waitSeconds * 1000));
  return send(request);
}

const clientOf = <Base extends string>(
  baseUrl: Base,
  fetch = send,
): Client<Under<Base>, 'application/json'> => createClient({ baseUrl, fetch });

/** The three namespaces: for customers, for customers and staff, and for staff. */
export const [C, P, A] = [clientOf(BASES.C), clientOf(BASES.P), clientOf(BASES.A, sendPastBurst)];

/** For what the browser fetches itself, without headers: downloads, images and event streams. */
export function signedUrl(
  namespace: keyof typeof BASES,
  path: string,
  query: Readonly<Record<string, string | number | boolean | undefined>> = {},
): string {
  const given = Object.entries({ ...query, _wpnonce: nonce }).flatMap(([name, value]) =>
    value === undefined || value === '' ? [] : [[name, String(value)]],
  );
  return `${BASES[namespace]}${path}?${new URLSearchParams(given)}`;
}

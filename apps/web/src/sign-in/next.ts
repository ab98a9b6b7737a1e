import { WALLET } from '../session/paths';

const OWN_PAGE = /^\/(?:my-account\/wallet|admin)(?:\/|$)/;

/** Where `?next=` may lead: to a page of this app, or else to the wallet's home. */
export function safeNext(next: string | null): string {
  if (!next || !OWN_PAGE.test(next.split('?')[0] ?? '')) return WALLET;
  const { pathname, search } = new URL(next, location.origin);
  return OWN_PAGE.test(pathname) ? pathname + search : WALLET;
}

/** The shop's own sign-in page, told where the customer was going unless that is home. */
export function shopLoginUrl(loginUrl: string, next: string): string {
  const url = new URL(loginUrl, location.origin);
  if (next !== WALLET) url.searchParams.set('next', next);
  return url.href;
}

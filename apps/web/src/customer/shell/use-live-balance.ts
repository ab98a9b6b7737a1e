import { useEffect } from 'react';
import { invalidate, ME_KEY, queryClient, signedUrl } from '../../api';
import type { Me } from '../../session/me';

type Balance = Pick<Me, 'balance' | 'available' | 'held'>;

/** However fast money moves, what is on show is fetched no more often than this. */
const REFRESH_GAP_MS = 10_000;
/** The Retry-After of a refused stream, which an EventSource cannot read. */
const REOPEN_MS = 30_000;

/** Refetches what is on show. Requests that come within the gap share one refetch. */
function throttledRefresh(): [ask: () => void, cancel: () => void] {
  let timer: number | undefined;
  let refreshedAt = 0;
  const refresh = (): void => {
    timer = undefined;
    refreshedAt = Date.now();
    invalidate();
  };
  const ask = (): void => {
    timer ??= window.setTimeout(refresh, Math.max(0, refreshedAt + REFRESH_GAP_MS - Date.now()));
  };
  return [ask, () => clearTimeout(timer)];
}

function followBalance(): () => void {
  const [askForRefresh, cancelRefresh] = throttledRefresh();
  let stream: EventSource | undefined;
  let reopening: number | undefined;

  function show({ data }: MessageEvent<string>): void {
    const { balance, available, held } = JSON.parse(data) as Balance;
    const me = queryClient.getQueryData<Me | null>(ME_KEY);
    if (!me || (me.balance === balance && me.available === available && me.held === held)) return;
    queryClient.setQueryData<Me>(ME_KEY, { ...me, balance, available, held });
    askForRefresh();
  }

  function close(): void {
    clearTimeout(reopening);
    stream?.close();
  }

  /** A customer may have five streams, so a hidden tab gives up its own. */
  function open(): void {
    close();
    if (document.hidden) return;
    const opened = (stream = new EventSource(signedUrl('/wp-json/wkwc_wallet/v1/events')));
    opened.addEventListener('balance', show);
    opened.addEventListener('error', () => {
      // The browser reopens a stream that broke, but not one that was refused.
      if (opened.readyState !== EventSource.CLOSED) return;
      askForRefresh();
      reopening = window.setTimeout(open, REOPEN_MS);
    });
  }

  open();
  document.addEventListener('visibilitychange', open);
  return () => {
    document.removeEventListener('visibilitychange', open);
    close();
    cancelRefresh();
  };
}

/** Keeps the balance of `useMe` current. Without a stream it is fetched every half minute. */
export function useLiveBalance(): void {
  useEffect(followBalance, []);
}

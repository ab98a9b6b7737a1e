import { useEffect } from 'react';
import { ME, queries } from '../../api/answers';
import { signedUrl } from '../../api/client';
import type { Me } from '../../session/me';

type Balance = Pick<Me, 'balance' | 'available' | 'held'>;

/** However fast money moves, what is on show is fetched no more often than this. */
const REFRESH_GAP_MS = 10_000;
/** Time enough for a change made in this tab to have fetched everything itself. */
const SETTLE_MS = 500;
/** The Retry-After of a refused stream, which an EventSource cannot read. */
const REOPEN_MS = 30_000;

/** Gives a function that asks for a refresh of everything older than the request, and one that cancels. */
function sparingRefresh(): [ask: () => void, cancel: () => void] {
  let timer: number | undefined;
  let [askedAt, refreshedAt] = [0, 0];
  const refresh = (): void => {
    timer = undefined;
    refreshedAt = Date.now();
    void queries.invalidateQueries(
      { predicate: ({ meta, state }) => !meta?.isLasting && state.dataUpdatedAt <= askedAt },
      { cancelRefetch: false },
    );
  };
  const ask = (): void => {
    askedAt = Date.now();
    const wait = Math.max(SETTLE_MS, refreshedAt + REFRESH_GAP_MS - askedAt);
    timer ??= window.setTimeout(refresh, wait);
  };
  return [ask, () => clearTimeout(timer)];
}

function followBalance(): () => void {
  const [askForRefresh, cancelRefresh] = sparingRefresh();
  let stream: EventSource | undefined;
  let reopening: number | undefined;

  function show({ data }: MessageEvent<string>): void {
    const { balance, available, held } = JSON.parse(data) as Balance;
    const me = queries.getQueryData<Me | null>(ME);
    if (!me || (me.balance === balance && me.available === available && me.held === held)) return;
    // The rest of the profile is no newer than it was.
    const updatedAt = queries.getQueryState(ME)?.dataUpdatedAt;
    queries.setQueryData<Me>(ME, { ...me, balance, available, held }, { updatedAt });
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
    const opened = (stream = new EventSource(signedUrl('C', '/events')));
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

const BAR_WIDTH = 30;
const REDRAW_MS = 200;
const CLEAR_LINE = '\r\u001b[K';

/** Says how far the work is. Without a total, only the count is shown. */
export type Advance = (done: number, total?: number) => void;

function barOf(done: number, total?: number): string {
  if (!total) return done > 0 ? `${done} ` : '';
  const share = Math.min(done / total, 1);
  const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
  return `[${bar}] ${Math.floor(share * 100)}% `;
}

/** Shows a bar on standard error while the work runs, if that is a terminal. */
export async function withProgress<T>(
  label: string,
  work: (advance: Advance) => Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work(() => undefined);
  const start = performance.now();
  let bar = '';
  const timer = setInterval(() => {
    const seconds = Math.floor((performance.now() - start) / 1000);
    process.stderr.write(`${CLEAR_LINE}${label} ${bar}${seconds} s`);
  }, REDRAW_MS);
  try {
    return await work((done, total) => (bar = barOf(done, total)));
  } finally {
    clearInterval(timer);
    process.stderr.write(CLEAR_LINE);
  }
}

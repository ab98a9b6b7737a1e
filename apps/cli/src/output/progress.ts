import cliProgress from 'cli-progress';

/** Reports how far the work is. Without a total, only the count is shown. */
export type OnProgress = (done: number, total?: number) => void;

/** Shows a bar on standard error while the work runs, if that is a terminal. */
export async function withProgress<T>(
  label: string,
  work: (onProgress: OnProgress) => Promise<T>,
): Promise<T> {
  const { Format, SingleBar } = cliProgress;
  const formatFor = ({ total, value }: cliProgress.Params): string => {
    if (total > 0) return `${label} [{bar}] {percentage}% {duration} s`;
    return value > 0 ? `${label} {value} {duration} s` : `${label} {duration} s`;
  };
  const bar = new SingleBar({
    format: (options, params) =>
      Format.Formatter({ ...options, format: formatFor(params) }, params, {}),
    barsize: 30,
    barCompleteChar: '#',
    barIncompleteChar: '-',
    fps: 5,
    clearOnComplete: true,
    // Otherwise the library turns the terminal's wrapping off, and Ctrl-C would leave it so.
    linewrap: true,
  });
  bar.start(0, 0);
  try {
    return await work((done, total = 0) => {
      bar.setTotal(total);
      bar.update(done);
    });
  } finally {
    bar.stop();
  }
}

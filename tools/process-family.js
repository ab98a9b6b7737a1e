import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

function statusOf(pid) {
  try {
    const [state, parent] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
    return { isAlive: state !== 'Z', parent: Number(parent) };
  } catch {
    return { isAlive: false };
  }
}

/** A process that this one started, with its own children, as PostgreSQL has them. Linux only. */
export function familyOf(head) {
  const isRunning = () => head.exitCode === null && head.signalCode === null;
  const children = () =>
    readdirSync('/proc')
      .map(Number)
      .filter((pid) => pid > 0 && statusOf(pid).parent === head.pid);

  /** A stopped head starts no child and reaps none, so the ids stay those of its children. */
  function signalChildren(signal) {
    if (!head.kill('SIGSTOP')) return [];
    return children().filter((pid) => {
      try {
        return process.kill(pid, signal);
      } catch {
        return false; // It was reaped just before the head stopped.
      }
    });
  }

  return {
    pids: () => (isRunning() ? [head.pid, ...children()] : []),

    /** Gives the function that resumes. */
    pause() {
      const resume = () => {
        process.off('exit', resume);
        signalChildren('SIGCONT');
        head.kill('SIGCONT');
      };
      // A stopped process would never notice that the run is over.
      process.prependOnceListener('exit', resume);
      signalChildren('SIGSTOP');
      return resume;
    },

    async kill() {
      while (signalChildren('SIGKILL').some((pid) => statusOf(pid).isAlive)) await sleep(10);
      head.kill('SIGKILL');
    },
  };
}

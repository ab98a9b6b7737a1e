import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A directory whose space can run out. `writers` are the processes, started here, that use it. */
export interface SmallDisk {
  path: string;
  fill(writers: number[]): void;
  free(writers: number[]): void;
  remove(): void;
}

function onTmpfs(path: string): SmallDisk {
  const ballast = join(path, 'ballast');
  return {
    path,
    fill() {
      const { stderr } = spawnSync('dd', ['if=/dev/zero', `of=${ballast}`, 'bs=1M'], {
        env: { ...process.env, LC_ALL: 'C' },
      });
      expect(String(stderr)).toContain('No space left on device');
    },
    free: () => rmSync(ballast),
    remove() {
      execFileSync('umount', ['--lazy', path]);
      rmSync(path, { recursive: true });
    },
  };
}

/** Writes then fail with EFBIG, not ENOSPC, and also those that need no new space. */
function underFileSizeLimit(path: string): SmallDisk {
  const limit = (bytes: string) => (writers: number[]) => {
    for (const pid of writers) {
      const { uid, gid } = statSync(`/proc/${pid}`, { throwIfNoEntry: false }) ?? {};
      // As the process's own user, which needs no privilege. It may have ended meanwhile.
      const { error } = spawnSync('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`], { uid, gid });
      if (error)
        throw new Error('A full disk needs the right to mount, or prlimit', { cause: error });
    }
  };
  return {
    path,
    fill: limit('8192'),
    free: limit('unlimited'),
    remove: () => rmSync(path, { recursive: true, force: true }),
  };
}

/** A tmpfs where this user may mount one, and otherwise a limit on the size of the writers' files. */
export function smallDisk(): SmallDisk {
  const path = mkdtempSync(join(tmpdir(), 'wallet-disk-'));
  // PostgreSQL may run as another user.
  chmodSync(path, 0o755);
  const { status } = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=160m,mode=755', 'tmpfs', path]);
  return status === 0 ? onTmpfs(path) : underFileSizeLimit(path);
}

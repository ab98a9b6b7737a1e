/** The database's thread, with a disk that a spec can watch and break. */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { BroadcastChannel } from 'node:worker_threads';
import '../embedded/thread';

const { fsyncSync, writeSync, openSync } = fs;
const failWith = (code) => {
  throw Object.assign(new Error(code), { code });
};
let syncs = 0;

const disks = {
  'count syncs': { fsyncSync: (file) => (syncs++, fsyncSync(file)) },
  'failing sync': { fsyncSync: () => failWith('EIO') },
  'failing write': {
    writeSync: (file, ...rest) => (file > 2 ? failWith('ENOSPC') : writeSync(file, ...rest)),
  },
  'dying thread': { fsyncSync: () => process.exit(0) },
  // PostgreSQL panics when it cannot update its control file.
  panic: {
    openSync: (path, ...rest) =>
      path.endsWith('pg_control') ? failWith('EIO') : openSync(path, ...rest),
  },
};

const channel = new BroadcastChannel('disk');
channel.onmessage = ({ data }) => {
  Object.assign(fs, disks[data]);
  syncBuiltinESMExports();
  channel.postMessage({ syncs });
};

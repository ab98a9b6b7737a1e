import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { type AddressInfo, connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { createServer } from 'node:tls';
import { promisify } from 'node:util';

const SELF_SIGNED =
  'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 ' +
  '-subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem';

/** Stands where a store's proxy would: takes HTTPS on loopback, and hands the bytes to `url`. */
export async function httpsFront(url: string) {
  const cwd = await mkdtemp(join(tmpdir(), 'wallet-tls-'));
  await promisify(execFile)('openssl', SELF_SIGNED.split(' '), { cwd });
  const certificateFile = join(cwd, 'cert.pem');
  const [key, cert] = [await readFile(join(cwd, 'key.pem')), await readFile(certificateFile)];

  const { hostname, port } = new URL(url);
  const server = createServer({ key, cert }, (socket) =>
    pipeline(socket, connect(Number(port), hostname), socket, () => socket.destroy()),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    host: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    key,
    certificate: cert,
    certificateFile,
    async close() {
      server.close();
      await rm(cwd, { recursive: true });
    },
  };
}

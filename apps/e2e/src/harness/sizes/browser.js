import { copyPages } from '../../../../../tools/pages.js';
import { open as openEmbedded } from './embedded.js';

/** The embedded size with its pages, behind a proxy, so that each visitor has an address of its own. */
export async function open(_serviceNames, serverDirectory) {
  await copyPages(serverDirectory);
  const embedded = await openEmbedded();
  return {
    ...embedded,
    provision: async (dataDir) => ({
      ...(await embedded.provision(dataDir)),
      WALLET_TRUSTED_PROXIES: '127.0.0.1',
    }),
  };
}

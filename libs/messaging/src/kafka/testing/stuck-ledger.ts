// A process to be killed: it takes calls, tells its parent of each, and never answers the slow ones.
import { openPeer } from './peer';

await openPeer(process.env, 'ledger', {
  'ledger.fast': () => 'first',
  'ledger.slow': () => new Promise(() => process.send('begun')),
});

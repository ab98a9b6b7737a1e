import blackBox from '../jest.config.js';

process.env.WALLET_TEST_SIZE ||= 'cluster';
// The test double of EventStoreDB keeps nothing on disk, so crashes are tried on PostgreSQL's stream.
if (!process.env.EVENTSTORE_URL) process.env.WALLET_TEST_STREAM = 'postgres';

/** A mixed workload under random kills, pauses and network partitions. */
export default { ...blackBox, rootDir: '../../..', roots: ['<rootDir>/apps/e2e/chaos'] };

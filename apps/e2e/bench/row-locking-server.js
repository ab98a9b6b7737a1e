// The yardstick: a wallet on row locks, with no framework, authentication or consumers.
import { createHmac, randomBytes } from 'node:crypto';
import Fastify from 'fastify';
import pg from 'pg';

const FEE_ACCOUNT = 0;

const RECORD_KEY = {
  name: 'record-key',
  text: 'INSERT INTO transfers (key) VALUES ($1) ON CONFLICT DO NOTHING RETURNING id',
};
const LOCK_WALLETS = {
  name: 'lock-wallets',
  text: 'SELECT id, balance, last_mac FROM wallets WHERE id = ANY ($1) ORDER BY id FOR UPDATE',
};
/** One statement, so that the locks are held for as few round trips as can be. */
const POST_LEGS = {
  name: 'post-legs',
  text: `WITH legs AS (
      SELECT * FROM unnest($2::int[], $3::bigint[], $4::bigint[], $5::text[]) AS leg (wallet, amount, after, mac)
    ), updated AS (
      UPDATE wallets SET balance = after, last_mac = mac FROM legs WHERE id = wallet AND id = ANY ($2)
    )
    INSERT INTO entries (transfer_id, wallet_id, amount, balance_after, mac) SELECT $1, * FROM legs`,
};

const secret = randomBytes(32);
let pool;
let fee = 0;

async function transfer(client, key, { sender_id, recipient_id, amount }) {
  const [recorded] = (await client.query(RECORD_KEY, [key])).rows;
  if (!recorded) return { status: 409 };
  const changes = new Map([
    [sender_id, -amount - fee],
    [recipient_id, amount],
    ...(fee ? [[FEE_ACCOUNT, fee]] : []),
  ]);
  const { rows } = await client.query(LOCK_WALLETS, [[...changes.keys()]]);
  const legs = rows.map(({ id, balance, last_mac }) => {
    const [change, after] = [changes.get(id), BigInt(balance) + BigInt(changes.get(id))];
    const text = `${last_mac} ${recorded.id} ${id} ${change} ${after}`;
    return [id, change, after, createHmac('sha256', secret).update(text).digest('base64url')];
  });
  if (legs.length < changes.size || legs.some(([, , after]) => after < 0n)) return { status: 422 };
  const columns = legs[0].map((_, column) => legs.map((leg) => leg[column]));
  await client.query(POST_LEGS, [recorded.id, ...columns]);
  return { status: 200, transfer_id: recorded.id };
}

const server = Fastify();
server.post('/transfers', async ({ headers, body }, reply) => {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    const result = await transfer(client, headers['idempotency-key'], body);
    await client.query(result.status === 200 ? 'COMMIT' : 'ROLLBACK');
    return reply.code(result.status).send(result);
  } finally {
    client.release();
  }
});

process.on('message', async (settings) => {
  fee = settings.fee;
  if (pool?.options.max !== settings.poolSize) {
    await pool?.end();
    const connectionString = process.env.DATABASE_URL;
    pool = new pg.Pool({ connectionString, max: settings.poolSize, idleTimeoutMillis: 0 });
    pool.on('error', () => process.exit(1));
  }
  process.send('configured');
});
process.on('disconnect', () => process.exit());
process.send(await server.listen({ host: '127.0.0.1', port: 0 }));

import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import staticFiles from '@fastify/static';
import { PLUGIN_ZIP_PATH, WALLET_PAGES_PATH } from '@wallet/contracts';
import type { FastifyInstance } from 'fastify';

/** The build puts the web app and the WooCommerce plugin beside the server's own files. */
const WEB = new URL('web/', import.meta.url);
const PLUGIN_ZIP = new URL(`.${PLUGIN_ZIP_PATH}`, import.meta.url);

const PATHS = [
  '/',
  '/my-account',
  WALLET_PAGES_PATH,
  `${WALLET_PAGES_PATH}/*`,
  '/wallet-central/settings',
  '/admin',
  '/admin/*',
];

/** Nothing inline, and nothing from another origin. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "form-action 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Serves the customer's app and the admin console, which are one page that routes itself. */
export async function servePages(server: FastifyInstance): Promise<void> {
  const index = new URL('index.html', WEB);
  if (!existsSync(index)) return;
  const page = readFileSync(index);
  for (const path of PATHS) {
    server.get(path, (_request, reply) =>
      reply.type('text/html; charset=utf-8').header('content-security-policy', POLICY).send(page),
    );
  }
  server.get(PLUGIN_ZIP_PATH, async (_request, reply) =>
    reply
      .type('application/zip')
      .header('content-disposition', 'attachment')
      .send(await readFile(PLUGIN_ZIP)),
  );
  await server.register(staticFiles, {
    root: fileURLToPath(new URL('assets', WEB)),
    prefix: '/assets/',
    preCompressed: true,
    // Each file's name holds a hash of its content.
    immutable: true,
    maxAge: '1y',
    decorateReply: false,
  });
}

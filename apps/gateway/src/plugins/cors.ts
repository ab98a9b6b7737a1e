import cors, { type FastifyCorsOptions } from '@fastify/cors';
import type { Runtime } from '@wallet/hosting';
import type { FastifyInstance } from 'fastify';

const API_PATH = /^\/(wp-json|wp-admin\/admin-ajax\.php)/;
const PREFLIGHTS = '*';

declare module 'fastify' {
  interface FastifyContextConfig {
    cors?: false;
  }
}

const OPEN: FastifyCorsOptions = {
  credentials: true,
  methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
  exposedHeaders: [
    'X-WP-Total',
    'X-WP-TotalPages',
    'Link',
    'Retry-After',
    'X-Correlation-Id',
    'Content-Disposition',
  ],
  maxAge: 600,
  strictPreflight: false,
};

/** "null" is the origin of every sandboxed page, and of a URL that has none. */
const sameOrigin = (listed: string, origin: string): boolean =>
  origin !== 'null' && URL.canParse(listed) && new URL(listed).origin === origin;

async function isListed(origin: string, { accounts, plugins }: Runtime): Promise<boolean> {
  // If accounts is down, the auth guard reports it.
  const settings = await accounts.settings().catch(() => undefined);
  if (!settings) return false;
  const origins = await plugins.filter('wkwp_rest_cors_origins', [...settings.cors.origins]);
  return origins.ok && origins.value.some((listed) => sameOrigin(listed, origin));
}

/** Opens the API to pages of the origins that the settings or a plugin list, and to no others. */
export async function allowListedOrigins(server: FastifyInstance, runtime: Runtime): Promise<void> {
  server.addHook('onRoute', (route) => {
    if (route.url !== PREFLIGHTS && !API_PATH.test(route.url))
      route.config = { ...route.config, cors: false };
  });
  await server.register(cors, {
    ...OPEN,
    origin: (origin, decide) => {
      if (!origin) return decide(null, false);
      isListed(origin, runtime).then(
        (isOpen) => decide(null, isOpen),
        (error: Error) => decide(error, false),
      );
    },
  });
}

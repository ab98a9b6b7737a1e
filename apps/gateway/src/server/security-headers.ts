import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import type { Config } from '@wallet/platform';
import helmet from 'helmet';

/** Helmet's headers. They are the same for every answer, so it is asked once. */
export function securityHeaders({ publicUrl }: Config): ReturnType<ServerResponse['getHeaders']> {
  const isHttps = publicUrl.startsWith('https:');
  const blank = new ServerResponse(new IncomingMessage(new Socket()));
  const addHeaders = helmet({
    strictTransportSecurity: isHttps && { includeSubDomains: false },
    contentSecurityPolicy: { directives: { upgradeInsecureRequests: isHttps ? [] : null } },
  });
  addHeaders(blank.req, blank, () => undefined);
  return blank.getHeaders();
}

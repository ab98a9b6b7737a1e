import type { Config } from '@wallet/platform';
import { parse, serialize, type SerializeOptions } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';

export const SESSION_COOKIE = 'wallet_session';

const attributes = (config: Config): SerializeOptions => ({
  path: '/',
  httpOnly: true,
  sameSite: 'lax',
  secure: config.publicUrl.startsWith('https:'),
});

export function sessionTokenOf({ headers }: FastifyRequest): string | undefined {
  // Tokens are URL-safe, so nothing is decoded and no escape can smuggle in a NUL.
  return parse(headers.cookie ?? '', { decode: (text) => text })[SESSION_COOKIE] || undefined;
}

export function setSessionCookie(
  reply: FastifyReply,
  config: Config,
  token: string,
  maxAgeSeconds: number,
): void {
  const options = { ...attributes(config), maxAge: Math.floor(maxAgeSeconds) };
  reply.header('set-cookie', serialize(SESSION_COOKIE, token, options));
}

export function clearSessionCookie(reply: FastifyReply, config: Config): void {
  setSessionCookie(reply, config, '', 0);
}

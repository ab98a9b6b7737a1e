import type { FastifyReply } from 'fastify';
import { PageQuery } from './list.dto';

/** They say how a request was sent, not what it asked for. */
const NOT_CARRIED_OVER = ['_method', '_wpnonce', 'rest_route'];

/** Gives a page of a list the `Link` header by which clients find its neighbours. */
export function linkPages(reply: FastifyReply, publicUrl: string): void {
  const { route, query, url: sent } = reply.request;
  if (!route?.listItem || reply.statusCode !== 200) return;
  const { page } = query as PageQuery;
  const last = Number(reply.getHeader('x-wp-totalpages'));
  const url = new URL(publicUrl + sent);
  for (const name of NOT_CARRIED_OVER) url.searchParams.delete(name);

  const links = Object.entries({ prev: Math.min(page - 1, last), next: page + 1 })
    .filter(([, number]) => number >= 1 && number <= last)
    .map(([relation, number]) => {
      url.searchParams.set('page', String(number));
      return `<${url.href}>; rel="${relation}"`;
    });
  if (links.length > 0) reply.header('link', links.join(', '));
}

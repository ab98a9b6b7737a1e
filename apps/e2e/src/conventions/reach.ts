import { A, anonymous, succeeded } from '../harness';

/** Every route that needs credentials, with the permissions that the OpenAPI document gives it. */
export async function everyRoute() {
  const { paths } = await succeeded(anonymous.get('/openapi.json'));
  return Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations)
      .filter(([, { security }]) => security.length > 0)
      .map(([method, operation]) => ({
        method: method.toUpperCase(),
        // No record has this id, so a call that is let in finds nothing to change.
        url: path.replace(/\{\w+\}/g, '999999998'),
        label: `${method.toUpperCase()} ${path.replace(A, '')}`,
        permissions: operation['x-permissions'],
      })),
  );
}

/** The routes on which a client gets past the access check, calling them in turn. */
export async function reachedBy(client, routes) {
  const reached = [];
  for (const { method, url, label } of routes) {
    const { status, body } = await client.request(method, url);
    if (status !== 401 && body.code !== 'rest_forbidden') reached.push(label);
  }
  return reached;
}

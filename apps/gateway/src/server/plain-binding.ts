import { AsyncResource } from 'node:async_hooks';

type Callback = (...parts: unknown[]) => unknown;

/**
 * Fastify binds a callback for each request with a body. Node gives the result a deprecated
 * `asyncResource` accessor, and V8 puts accessors among its long-lived objects. From there each one
 * keeps its whole request alive until a full collection. This `bind` leaves the accessor out.
 */
export function bindWithoutAccessors(): void {
  function bind(this: AsyncResource, callback: Callback, self?: unknown): Callback {
    const inScope = this.runInAsyncScope.bind(this, callback);
    return function (this: unknown, ...parts) {
      return inScope(self === undefined ? this : self, ...parts);
    };
  }
  Object.assign(AsyncResource.prototype, { bind });
}

import { Injectable, type OnModuleInit, type Type } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { type Route, routesOf } from './route';

/** Every route, those of plugins included. */
@Injectable()
export class RouteTable implements OnModuleInit {
  readonly routes: readonly Route[];

  constructor(discovery: DiscoveryService) {
    this.routes = discovery.getControllers().flatMap(({ metatype }) => routesOf(metatype as Type));
  }

  onModuleInit(): void {
    const ids = this.routes.map(({ operationId }) => operationId);
    const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
    if (repeated) throw new Error(`Two routes have the operationId ${repeated}`);
  }

  /** Puts each route in its Fastify config, for the hooks that run before Nest sees a request. */
  attachTo(server: FastifyInstance): void {
    server.addHook('onRoute', (options) => {
      const method = options.method === 'HEAD' ? 'GET' : options.method;
      const path = options.url.replace(/:(\w+)/g, '{$1}');
      const route = this.routes.find((each) => each.method === method && each.path === path);
      options.config = { ...options.config, route };
      options.bodyLimit ??= route?.bodyLimit;
    });
  }
}

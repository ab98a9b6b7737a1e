import { Injectable, type OnModuleInit } from '@nestjs/common';
import { METHOD_METADATA } from '@nestjs/common/constants.js';
import { DiscoveryService, MetadataScanner } from '@nestjs/core';
import { FASTIFY_ROUTE_CONFIG_METADATA } from '@nestjs/platform-fastify/constants.js';
import type { FastifyContextConfig } from 'fastify';
import type { RouteSpec } from '../kit/route';

/** Every route. Start-up fails on one that states no access rule, or takes another's name. */
@Injectable()
export class RouteTable implements OnModuleInit {
  readonly routes: RouteSpec[] = [];

  constructor(
    private readonly discovery: DiscoveryService,
    private readonly scanner: MetadataScanner,
  ) {}

  onModuleInit(): void {
    for (const { instance, name } of this.discovery.getControllers()) {
      const methods = instance as Record<string, object>;
      for (const key of this.scanner.getAllMethodNames(Object.getPrototypeOf(methods) as object))
        this.add(methods[key] ?? {}, `${name}.${key}`);
    }
  }

  private add(method: object, label: string): void {
    if (!Reflect.hasMetadata(METHOD_METADATA, method)) return;
    const config = Reflect.getMetadata(FASTIFY_ROUTE_CONFIG_METADATA, method) as
      FastifyContextConfig | undefined;
    const route = config?.route;
    if (!route) throw new Error(`${label} must be declared with @Route or @ListRoute`);
    if (this.routes.some(({ name }) => name === route.name))
      throw new Error(`${label} takes the name ${route.name}, which another route has`);
    this.routes.push(route);
  }
}

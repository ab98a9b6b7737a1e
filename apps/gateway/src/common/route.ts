import { RequestMethod, type Type } from '@nestjs/common';
import * as Nest from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { MetadataScanner, Reflector } from '@nestjs/core';
import { DECORATORS } from '@nestjs/swagger';
import type { TObject, TSchema } from '@sinclair/typebox';
import type { Permission } from '@wallet/contracts';
import { requiredPermissions } from '../auth/required-permissions';
import { type DtoField, fieldsOf } from '../input/dto-fields';
import { type Namespace, namespaceOf } from './namespaces';
import * as Declared from './route.decorators';

declare module '@nestjs/swagger' {
  /** Its own type for a schema is OpenAPI 3.0's, and TypeBox writes the JSON Schema of 3.1. */
  interface ApiResponseCommonMetadata {
    schema?: TSchema;
  }
}

type Responses = Record<string, { description: string; schema?: TSchema }>;

/** What a handler's decorators say, read once at start-up for the guards, the pipe and OpenAPI. */
export interface Route {
  /** Idempotency-Keys remember it, so it never changes. */
  readonly operationId: string;
  readonly summary: string;
  readonly method: string;
  /** From the server's root, with `{variables}`. */
  readonly path: string;
  readonly namespace: Namespace;
  readonly role: Declared.Role;
  readonly permissions: readonly Permission[];
  readonly unmetered: boolean;
  /** The handler's DTO classes, each with the property of the request that Nest takes it from. */
  readonly dtos: readonly (readonly ['params' | 'query' | 'body', Type<object>])[];
  /** Of all its DTOs. */
  readonly fields: readonly DtoField[];
  readonly variables: readonly string[];
  readonly unknownParameters: Declared.UnknownParameterRule;
  /** The media type of a body that is a file. Such a body is left as bytes. */
  readonly consumes?: string;
  readonly hasSignedBody: boolean;
  readonly bodyLimit?: number;
  readonly status: number;
  readonly responses: Responses;
  readonly produces: readonly string[];
  readonly listItem?: TObject;
}

const reflector = new Reflector();
const SOURCES = [
  ['params', RouteParamtypes.PARAM],
  ['query', RouteParamtypes.QUERY],
  ['body', RouteParamtypes.BODY],
] as const;

function dtosOf({ prototype }: Type, name: string): Route['dtos'] {
  const controller = prototype as object;
  const metadata = Reflect.getMetadata(Nest.ROUTE_ARGS_METADATA, controller.constructor, name) as
    object | undefined;
  const types = Reflect.getMetadata(Nest.PARAMTYPES_METADATA, controller, name) as Type<object>[];
  return SOURCES.flatMap(([source, kind]) =>
    types
      .filter((type, index) => type !== Object && `${kind}:${index}` in (metadata ?? {}))
      .map((type) => [source, type] as const),
  );
}

function routeOf(controller: Type, name: string): Route[] {
  const handler = Reflect.get(controller.prototype as object, name) as Type;
  const get = <Value>(key: string): Value | undefined =>
    reflector.getAllAndOverride<Value | undefined>(key, [handler, controller]);
  const verb = get<RequestMethod>(Nest.METHOD_METADATA);
  if (verb === undefined) return [];
  const role = get<Declared.Role>(Declared.Roles.KEY);
  const operation = get<Pick<Route, 'operationId' | 'summary'>>(DECORATORS.API_OPERATION);
  const label = `${controller.name}.${name}`;
  if (!role || !operation?.operationId) throw new Error(`${label} needs @Roles and an operationId`);
  const unmetered = get(Declared.Unmetered.KEY) !== undefined;
  if (unmetered && role !== 'anyone') throw new Error(`${label} is unmetered, so it has no caller`);

  const method = RequestMethod[verb];
  const segments = reflector.getAll<string[]>(Nest.PATH_METADATA, [controller, handler]);
  const path = `/${segments.join('/')}`.replace(/\/+(?=\/|$)/g, '').replace(/:(\w+)/g, '{$1}');
  const namespace = namespaceOf(path);
  const variables = path.match(/(?<=\{)\w+/g) ?? [];
  const dtos = dtosOf(controller, name);
  const fields = dtos.flatMap(([, dto]) => fieldsOf(dto));
  if (!variables.every((variable) => fields.some((field) => field.name === variable)))
    throw new Error(`${label} needs a @Param() DTO with every variable of its path`);
  const takesNoQuery = method === 'GET' && fields.length === variables.length;
  const stated = get<Permission | Permission[]>(Declared.Permissions.KEY);
  const route: Route = {
    ...{ ...operation, method, path, namespace, role, unmetered, dtos, fields, variables },
    permissions: requiredPermissions({ label, method, namespace, role }, stated),
    unknownParameters:
      get(Declared.UnknownParameters.KEY) ?? (takesNoQuery ? 'tolerated' : 'refused'),
    consumes: get<string[]>(DECORATORS.API_CONSUMES)?.[0],
    hasSignedBody: get(Declared.SignedBody.KEY) !== undefined,
    bodyLimit: get(Declared.BodyLimit.KEY),
    status: get(Nest.HTTP_CODE_METADATA) ?? (method === 'POST' ? 201 : 200),
    responses: get(DECORATORS.API_RESPONSE) ?? {},
    produces: get(DECORATORS.API_PRODUCES) ?? ['application/json'],
    listItem: get(Declared.ListItem.KEY),
  };
  return [route];
}

/** Throws if a route's decorators leave a gap, so that no server starts with one. */
export const routesOf = (controller: Type): Route[] =>
  new MetadataScanner()
    .getAllMethodNames(controller.prototype as object)
    .flatMap((name) => routeOf(controller, name));

import type { Readable } from 'node:stream';
import { createParamDecorator, HttpCode, RequestMapping, RequestMethod } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import type { Static, TSchema, TVoid } from '@sinclair/typebox';
import type { Permission } from '@wallet/contracts';
import type { FastifyRequest } from 'fastify';
import type { ApiCall } from './api-call';
import { fieldsOf, type InputClass } from './fields';
import { documentation } from './operation';
import { permissionsFor } from './route-permissions';

/** C is for customers, A for staff and partners, P for all of them. */
export const NAMESPACES = { C: 'wkwc_wallet/v1', P: 'walletpro/v1', A: 'wkwp-wallet/v1' } as const;
export type Namespace = keyof typeof NAMESPACES;

/** An `operator` is staff, or holds WALLET_METRICS_TOKEN. */
export type Access = 'anyone' | 'signed-in' | 'operator' | 'staff' | 'administrator';
type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/**
 * What becomes of a parameter that the route does not declare.
 * - `refused`: a 400. For whatever moves money, cannot be undone, or filters.
 * - `tolerated`: it is ignored, unless it looks like a misspelling or asks for a dry run.
 * - `unchecked`: the route passes on a payload that somebody else defines, such as the shop's.
 */
export type UnknownParameters = 'refused' | 'tolerated' | 'unchecked';

export interface RouteOptions<Input extends object = object, Answer extends TSchema = TSchema> {
  /** The operationId. Idempotency-Keys remember it, so it never changes. */
  readonly name: string;
  /** Such as `GET A /wallets/{user_id}`. `root` is the server's root. */
  readonly at: `${Method} ${Namespace | 'root'} /${string}`;
  readonly access: Access;
  /**
   * What an API key needs; of a list, it needs all. A route that a key can reach must state it,
   * unless it is for administrators.
   */
  readonly permission?: Permission | readonly Permission[];
  readonly summary: string;
  /** Holds the path's variables too. */
  readonly input?: InputClass<Input>;
  /** `refused` unless stated. Only a GET that declares no query, and so filters nothing, tolerates. */
  readonly unknownParameters?: UnknownParameters;
  /** 200, or 204 for a route without an answer. */
  readonly status?: number;
  readonly answer?: Answer;
  /** The answer's media type, if it is not JSON. The route sets the header. */
  readonly produces?: string | readonly string[];
  /** Other statuses that come with the same answer, and what each means. */
  readonly alsoAnswers?: Readonly<Record<string, string>>;
  /** Error statuses beyond those that follow from its method, access and input. */
  readonly alsoRefuses?: readonly number[];
  /** It answers `?format=csv` too. */
  readonly offersCsv?: true;
  /** Open to anyone, and neither authenticated nor counted, so it works while accounts is down. */
  readonly unmetered?: true;
  /** The body is a file of this media type, left as bytes, so the input comes from the URL. */
  readonly fileBody?: string;
  /** In bytes, for a route that takes more than the server's usual limit. */
  readonly bodyLimit?: number;
}

export interface RouteSpec extends RouteOptions {
  readonly method: Method;
  readonly namespace: Namespace | 'root';
  /** From the server's root, with `{variables}`. */
  readonly path: string;
  readonly variables: readonly string[];
  readonly status: number;
  readonly unknownParameters: UnknownParameters;
  /** Empty only if the route is open to anyone, or closed to every key. */
  readonly permissions: readonly Permission[];
  readonly isList?: boolean;
}

declare module 'fastify' {
  interface FastifyContextConfig {
    route?: RouteSpec;
  }
}

export const PATH_VARIABLE = /\{(\w+)\}/g;

/** Holds a method to its route's input and answer. */
export type RouteDecorator<Argument, Answer> = <
  Handler extends (call: Argument) => Answer | Promise<Answer>,
>(
  target: object,
  key: string,
  descriptor: TypedPropertyDescriptor<Handler>,
) => void;

const TheCall = createParamDecorator(
  (_, context) => context.switchToHttp().getRequest<FastifyRequest>().call,
);

function specOf(options: RouteOptions): RouteSpec {
  const [method, namespace, tail] = options.at.split(' ') as [Method, Namespace | 'root', string];
  const path =
    namespace === 'root' ? tail : `/wp-json/${NAMESPACES[namespace]}${tail.replace(/\/$/, '')}`;
  const variables = [...path.matchAll(PATH_VARIABLE)].map(([, name = '']) => name);
  const declared = fieldsOf(options.input).map(({ name }) => name);
  if (!variables.every((name) => declared.includes(name)))
    throw new Error(`The input of ${options.name} lacks a variable of its path`);
  if (options.unmetered && options.access !== 'anyone')
    throw new Error(`${options.name} is unmetered, so it cannot know its caller`);
  const status = options.status ?? (options.answer ? 200 : 204);
  const isPlainRead = method === 'GET' && declared.length === variables.length;
  const { unknownParameters = isPlainRead ? 'tolerated' : 'refused' } = options;
  const permissions = permissionsFor({ ...options, method, namespace });
  return { ...options, method, namespace, path, variables, status, unknownParameters, permissions };
}

export function declareRoute(
  options: RouteOptions & Pick<RouteSpec, 'isList'>,
): (target: object, key: string, descriptor: PropertyDescriptor) => void {
  const route = specOf(options);
  const decorators: MethodDecorator[] = [
    RequestMapping({
      method: RequestMethod[route.method],
      path: route.path.replace(PATH_VARIABLE, ':$1'),
    }),
    HttpCode(route.status),
    RouteConfig({ route }),
    ...documentation(route),
  ];
  return (target, key, descriptor) => {
    TheCall()(target, key, 0);
    for (const decorate of decorators) decorate(target, key, descriptor);
  };
}

/** Makes a method a route. The gate, OpenAPI and the indexes all work from this one statement. */
export function Route<Input extends object = object, Answer extends TSchema = TVoid>(
  options: RouteOptions<Input, Answer>,
): RouteDecorator<ApiCall<NoInfer<Input>>, NoInfer<Static<Answer>> | Readable> {
  return declareRoute(options);
}

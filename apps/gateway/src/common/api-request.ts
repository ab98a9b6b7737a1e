import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Caller, Credentials, Idempotency, Result, Settings } from '@wallet/contracts';
import { Calendar } from '@wallet/reports';
import type { FastifyRequest } from 'fastify';
import { RequestParameters, type Values } from '../input/request-parameters';
import type { Route } from './route';

/** Who is calling, and how that is known. */
export interface Identity {
  readonly ip: string;
  readonly credentials?: Credentials;
  /** Stands in for the credentials when a plugin named the caller. */
  readonly askPlugins?: () => Promise<Result<Caller> | undefined>;
  readonly hasMetricsToken?: boolean;
  /** Null for an anonymous call. */
  readonly caller: Caller | null;
}

/** What the guards and interceptors add to a request before its handler runs. */
interface RequestState {
  route: Route;
  parameters: RequestParameters;
  identity: Identity;
  /** Absent if the request skips authentication. */
  settings?: Settings;
  /** Whether the rate limits have counted it. */
  counted?: boolean;
  /** Every validated value, with customers' ids as the caller sent them. */
  input: Values;
  idempotency?: Idempotency;
}

export type ApiRequest = FastifyRequest & RequestState;

declare module 'fastify' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface FastifyRequest extends Partial<RequestState> {}

  interface FastifyContextConfig {
    route?: Route;
  }
}

export const requestIn = (context: ExecutionContext): ApiRequest =>
  context.switchToHttp().getRequest();

export const timezoneOf = ({ settings }: ApiRequest): string => settings?.store.timezone ?? 'UTC';

/** A `Calendar` in the store's time zone. */
export const StoreCalendar = createParamDecorator(
  (_, context) => new Calendar(timezoneOf(requestIn(context))),
);

import { Reflector } from '@nestjs/core';
import type { Permission } from '@wallet/contracts';

/** An `operator` is staff, or holds WALLET_METRICS_TOKEN. */
export type Role = 'anyone' | 'signed-in' | 'operator' | 'staff' | 'administrator';

/** Who may call a route. Every route states it, itself or through its controller. */
export const Roles = Reflector.createDecorator<Role>();

/** What an API key needs; of a list, it needs all. Routes for administrators state none. */
export const Permissions = Reflector.createDecorator<Permission | Permission[]>();

/** Neither authenticated nor rate-limited, so that the route works while accounts is down. */
export const Unmetered = Reflector.createDecorator<void>();

/** In bytes, for a route that takes more than the server's usual limit. */
export const BodyLimit = Reflector.createDecorator<number>();

/** The body is left as bytes, since nobody may have it parsed before its signature is checked. */
export const SignedBody = Reflector.createDecorator<void>();

/**
 * What becomes of a parameter that no DTO of the route declares.
 * - `refused`: a 400. The default, except for a GET that takes no query.
 * - `tolerated`: it is ignored, unless it looks like a misspelling or asks for a dry run.
 * - `unchecked`: the route passes on a payload that somebody else defines, such as the shop's.
 */
export type UnknownParameterRule = 'refused' | 'tolerated' | 'unchecked';
export const UnknownParameters = Reflector.createDecorator<UnknownParameterRule>();

/** Marks a route whose answer is a page of rows with this schema. `@Paginated` sets it. */
export const ListItem = Reflector.createDecorator<object>();

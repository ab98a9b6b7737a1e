import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { AccountsClient } from '@wallet/accounts-client';
import { Clock, Config } from '@wallet/platform';
import { IANAZone } from 'luxon';
import { Route, type Wire } from '../kit';
import { fieldsOf } from '../kit/fields';
import { schemaOf } from '../kit/operation';
import {
  type Namespace,
  NAMESPACES,
  PATH_VARIABLE,
  type RouteOptions,
  type RouteSpec,
} from '../kit/route';
import { RouteTable } from './route-table';

const Links = Type.Record(Type.String(), Type.Array(Type.Object({ href: Type.String() })));

const Routes = Type.Record(
  Type.String(),
  Type.Object({
    namespace: Type.String(),
    methods: Type.Array(Type.String()),
    endpoints: Type.Array(
      Type.Object({ methods: Type.Array(Type.String()), args: Type.Unknown() }),
    ),
    _links: Type.Optional(Links),
  }),
);

const SiteIndex = Type.Object({
  name: Type.String(),
  description: Type.String(),
  url: Type.String(),
  home: Type.String(),
  gmt_offset: Type.Number(),
  timezone_string: Type.String(),
  namespaces: Type.Array(Type.String()),
  authentication: Type.Array(Type.Unknown()),
  routes: Routes,
  _links: Links,
});

const NamespaceIndex = Type.Object({ namespace: Type.String(), routes: Routes, _links: Links });

const indexOf = (
  namespace: Namespace,
  name: string,
): RouteOptions<object, typeof NamespaceIndex> => ({
  name,
  at: `GET ${namespace} /`,
  access: 'anyone',
  summary: 'List the routes of this namespace',
  answer: NamespaceIndex,
});

/** WordPress keys a route by its regular expression. */
function patternOf({ path, input }: RouteSpec): string {
  return path.slice('/wp-json'.length).replace(PATH_VARIABLE, (_, name: string) => {
    const isNumber = fieldsOf(input).some(
      (field) => field.name === name && field.schema.type === 'integer',
    );
    return `(?P<${name}>${isNumber ? '\\d+' : '[^/]+'})`;
  });
}

function argsOf(route: RouteSpec): object {
  const args = fieldsOf(route.input)
    .filter((field) => !field.wholeBody)
    .map(
      (field) => [field.name, { ...schemaOf(field, route), required: !field.optional }] as const,
    );
  // PHP writes an empty map as a list, and clients expect that.
  return args.length > 0 ? Object.fromEntries(args) : [];
}

/** The indexes by which WordPress clients discover an API. */
@Controller()
export class IndexRoutes {
  constructor(
    private readonly table: RouteTable,
    private readonly accounts: AccountsClient,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  @Route({
    name: 'get_index',
    at: 'GET root /wp-json',
    access: 'anyone',
    summary: 'Describe the store and list every route',
    answer: SiteIndex,
  })
  async site(): Promise<Wire<typeof SiteIndex>> {
    const { store } = await this.accounts.settings();
    const { publicUrl } = this.config;
    return {
      name: store.name,
      description: 'Store-credit wallet',
      url: publicUrl,
      home: publicUrl,
      gmt_offset: IANAZone.create(store.timezone).offset(this.clock.now()) / 60,
      timezone_string: store.timezone,
      namespaces: Object.values(NAMESPACES),
      authentication: [],
      routes: { ...this.routesOf('C'), ...this.routesOf('P'), ...this.routesOf('A') },
      _links: { help: [{ href: `${publicUrl}/docs` }] },
    };
  }

  @Route(indexOf('C', 'get_customer_index'))
  customer(): Wire<typeof NamespaceIndex> {
    return this.index('C');
  }

  @Route(indexOf('P', 'get_walletpro_index'))
  walletPro(): Wire<typeof NamespaceIndex> {
    return this.index('P');
  }

  @Route(indexOf('A', 'get_admin_index'))
  admin(): Wire<typeof NamespaceIndex> {
    return this.index('A');
  }

  private index(namespace: Namespace): Wire<typeof NamespaceIndex> {
    return {
      namespace: NAMESPACES[namespace],
      routes: this.routesOf(namespace),
      _links: { up: [{ href: `${this.config.publicUrl}/wp-json/` }] },
    };
  }

  private routesOf(namespace: Namespace): Wire<typeof Routes> {
    const described: Wire<typeof Routes> = {};
    for (const route of this.table.routes.filter((each) => each.namespace === namespace)) {
      const self = [{ href: this.config.publicUrl + route.path }];
      const { methods, endpoints } = (described[patternOf(route)] ??= {
        namespace: NAMESPACES[namespace],
        methods: [],
        endpoints: [],
        _links: route.variables.length === 0 ? { self } : undefined,
      });
      methods.push(route.method);
      endpoints.push({ methods: [route.method], args: argsOf(route) });
    }
    return described;
  }
}

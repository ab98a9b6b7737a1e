import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { Type } from '@sinclair/typebox';
import { AccountsClient } from '@wallet/accounts-client';
import { Clock, Config } from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import { IANAZone } from 'luxon';
import {
  CUSTOMER_API,
  type Namespace,
  NAMESPACES,
  SHARED_API,
  STAFF_API,
} from '../common/namespaces';
import type { Route } from '../common/route';
import { RouteTable } from '../common/route-table';
import { Roles } from '../common/route.decorators';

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

/** WordPress keys a route by its regular expression. */
function patternOf({ path, fields }: Route): string {
  return path.slice('/wp-json'.length).replace(/\{(\w+)\}/g, (_, name: string) => {
    const isNumber = fields.find((field) => field.name === name)?.schema.type === 'integer';
    return `(?P<${name}>${isNumber ? '\\d+' : '[^/]+'})`;
  });
}

function argsOf({ fields }: Route): object {
  const args = fields
    .filter(({ wholeBody }) => !wholeBody)
    .map(({ name, schema, optional }) => [name, { ...schema, required: !optional }] as const);
  // PHP writes an empty map as a list, and clients expect that.
  return args.length > 0 ? Object.fromEntries(args) : [];
}

/** The indexes by which WordPress clients discover an API. */
@Controller('wp-json')
@Roles('anyone')
export class IndexController {
  constructor(
    private readonly table: RouteTable,
    private readonly accounts: AccountsClient,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  @Get()
  @ApiOperation({ operationId: 'get_index', summary: 'Describe the store and list every route' })
  @ApiOkResponse({ schema: SiteIndex })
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
      namespaces: [...NAMESPACES],
      authentication: [],
      routes: this.routesIn(...NAMESPACES),
      _links: { help: [{ href: `${publicUrl}/docs` }] },
    };
  }

  @Get('wkwc_wallet/v1')
  @ApiOperation({ operationId: 'get_customer_index', summary: 'List the routes of this namespace' })
  @ApiOkResponse({ schema: NamespaceIndex })
  customer(): Wire<typeof NamespaceIndex> {
    return this.index(CUSTOMER_API);
  }

  @Get('walletpro/v1')
  @ApiOperation({
    operationId: 'get_walletpro_index',
    summary: 'List the routes of this namespace',
  })
  @ApiOkResponse({ schema: NamespaceIndex })
  walletPro(): Wire<typeof NamespaceIndex> {
    return this.index(SHARED_API);
  }

  @Get('wkwp-wallet/v1')
  @ApiOperation({ operationId: 'get_admin_index', summary: 'List the routes of this namespace' })
  @ApiOkResponse({ schema: NamespaceIndex })
  admin(): Wire<typeof NamespaceIndex> {
    return this.index(STAFF_API);
  }

  private index(namespace: Namespace): Wire<typeof NamespaceIndex> {
    const up = [{ href: `${this.config.publicUrl}/wp-json/` }];
    return { namespace, routes: this.routesIn(namespace), _links: { up } };
  }

  private routesIn(...namespaces: Namespace[]): Wire<typeof Routes> {
    const described: Wire<typeof Routes> = {};
    for (const route of this.table.routes.filter((each) => namespaces.includes(each.namespace))) {
      const self = [{ href: this.config.publicUrl + route.path }];
      const { methods, endpoints } = (described[patternOf(route)] ??= {
        namespace: route.namespace,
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

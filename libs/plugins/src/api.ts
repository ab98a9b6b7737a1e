// What a plugin sees. The package ships this file as its types, so it imports nothing.

/** A plain decimal in the store's currency, such as "12.50". */
export type Amount = string;

export type Awaitable<Value> = Value | Promise<Value>;

/** A filter's "no". The caller gets a 403 with this code and message. */
export interface Denial {
  code: string;
  message: string;
}

export interface User {
  id: number;
  email: string;
  username: string | null;
  first_name: string | null;
  last_name: string | null;
  phone: string | null;
  billing_email: string | null;
  roles: string[];
  created_at: string;
}

/** A transfer that has not happened. */
export interface TransferArgs {
  sender_id: number;
  recipient_id: number;
  amount: Amount;
  fee: Amount;
  note: string | null;
}

export interface Transfer extends TransferArgs {
  /** `txn_…` */
  transfer_id: string;
  /** The number in the entries' reference. */
  number: number;
  type: 'transfer' | 'transfer_request' | 'qr_pay';
  created_at: string;
}

/** A money request that is not saved yet. */
export interface MoneyRequestDraft {
  requester_id: number;
  recipient_email: string;
  /** Null while no account has the address. */
  recipient_id: number | null;
  amount: Amount;
  currency: string;
  message: string | null;
}

export interface MoneyRequest extends MoneyRequestDraft {
  id: number;
  status: 'pending' | 'accepted' | 'declined' | 'expired' | 'cancelled' | 'failed';
  transfer_id: string | null;
  expires_at: string | null;
  created_at: string;
  closed_at: string | null;
}

export interface RestCaller {
  user_id: number;
  is_staff: boolean;
  /** Set when the call came with an API key. */
  key_id: number | null;
}

export interface RestRequest {
  method: string;
  /** The route's pattern, such as `/wp-json/wkwp-wallet/v1/wallets/{user_id}`. */
  route: string;
  ip: string;
  caller: RestCaller | null;
}

export interface RouteRequest extends RestRequest {
  params: Record<string, string>;
  query: Record<string, unknown>;
  body: unknown;
}

export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Below `/wp-json/wkwp-wallet/v1`, such as `/loyalty/{user_id}`. */
  path: string;
  /** Who may call. The default is `staff`. */
  access?: 'staff' | 'administrator';
  summary?: string;
  /** The status is 200 unless given. The body is sent as JSON. */
  handler: (request: RouteRequest) => Awaitable<{ status?: number; body?: object }>;
}

/** Each action's arguments. */
export interface Actions {
  wkwp_wallet_transfer_otp_generated: [transfer: TransferArgs, expires_at: string];
  wkwp_wallet_transfer_failed: [transfer: TransferArgs, error: Denial];
  wkwp_wallet_transfer_completed: [transfer: Transfer];
  walletpro_transfer_completed: [transfer: Transfer];
  walletpro_gift_fulfilled: [email: string, amount: Amount, order_id: number];
  wkwp_wallet_balance_changed: [
    user_id: number,
    amount: Amount,
    type: string,
    balance_after: Amount,
    entry_id: number,
  ];
  walletpro_before_money_request_created: [
    requester_id: number,
    recipient_email: string,
    amount: Amount,
  ];
  walletpro_money_request_created: [request: MoneyRequest];
  walletpro_money_request_accepted: [request: MoneyRequest, transfer_id: string];
  walletpro_money_request_declined: [request: MoneyRequest];
  wkwp_rest_register_routes: [register: (route: Route) => void];
}

/** Each filter's arguments. The first is the value that it passes on, changed or not. */
export interface Filters {
  walletpro_pre_transfer: [result: null, transfer: TransferArgs];
  wkwp_wallet_transfer_fee: [fee: Amount, transfer: TransferArgs];
  wkwp_wallet_transfer_otp_template_sms: [template: string, user_id: number];
  walletpro_money_request_max_amount: [max: Amount | null, requester_id: number];
  walletpro_money_request_expiry_days: [days: number, request: MoneyRequestDraft];
  wkwp_rest_pre_authenticate: [
    user_id: number | null,
    request: Omit<RestRequest, 'caller'> & { headers: Record<string, string | undefined> },
  ];
  wkwp_rest_rate_limit_per_ip: [limit: number, caller: RestCaller | null];
  wkwp_rest_rate_limit_per_key: [limit: number, caller: RestCaller | null];
  wkwp_rest_rate_limit_burst: [limit: number, caller: RestCaller | null];
  wkwp_rest_cors_origins: [origins: string[]];
  [endpoint: `wkwp_rest_response_${string}`]: [
    payload: Record<string, unknown>,
    request: RestRequest,
  ];
}

/** Lower priorities run first; the default is 10. Equal ones run in the order they were added. */
export interface PluginApi {
  readonly addAction: <Name extends keyof Actions>(
    name: Name,
    callback: (...args: Actions[Name]) => unknown,
    priority?: number,
  ) => void;
  readonly addFilter: <Name extends keyof Filters>(
    name: Name,
    callback: (...args: Filters[Name]) => Awaitable<Filters[Name][0] | Denial>,
    priority?: number,
  ) => void;
  /** By id, email address or username. */
  readonly getUser: (user: number | string) => Promise<User | null>;
}

/** The default export of a module named in `WALLET_PLUGINS`. */
export type Plugin = (api: PluginApi) => Awaitable<void>;

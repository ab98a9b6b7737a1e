/**
 * What a restricted API key can be allowed to do. A permission that ends in `:read` opens only GET
 * routes, and any other opens none, which makes the scopes `read` and `write` exact presets.
 */
export const GRANTABLE_PERMISSIONS = {
  'audit_log:read': 'Read the audit log',
  'charges:read': 'Read charges',
  'charges:write': 'Take, capture, void and refund payments',
  'credits:write': 'Create money',
  'customers:read': 'Read customers',
  'customers:write': 'Create and change customers',
  'customers:erase': 'Erase customers',
  'debits:write': 'Take money out of wallets',
  'exports:write': 'Have reports mailed to any address',
  'gifts:read': 'Read gifts',
  'gifts:write': 'Resend, readdress and void gifts',
  'kyc:read': 'Read identity checks and their documents',
  'kyc:write': 'Decide identity checks',
  'logins:write': 'Sign customers in and out',
  'messages:read': 'Read mail templates and the log of mail and SMS',
  'metrics:read': 'Read metrics',
  'money_requests:read': 'Read money requests',
  'money_requests:write': 'Make and answer money requests',
  'orders:read': 'Read orders and their refunds',
  'orders:write': 'Reprocess orders and dismiss their flags',
  'payout_details:read': 'Read where withdrawals are paid',
  'personal_data:read': 'Export all that is held about a customer',
  'plugin_routes:read': 'Call the GET routes that server plugins add',
  'plugin_routes:write': 'Call the other routes that server plugins add',
  'products:read': 'Read gift and top-up products',
  'products:write': 'Change gift and top-up products',
  'refund_requests:read': 'Read refund requests',
  'refund_requests:write': 'Decide refund requests',
  'refunds:write': 'Refund orders, and take back their gifts and top-ups',
  'reports:read': 'Read reports and verify the ledger',
  'shop:read': 'Read the status of the shop’s connection',
  'transfers:read': 'Read transfers',
  'transfers:write': 'Send transfers and gifts from any wallet',
  'wallets:read': 'Read balances, entries and debts',
  'withdrawals:read': 'Read withdrawals, without their payout details',
  'withdrawals:write': 'Decide withdrawals',
} as const;

export type GrantablePermission = keyof typeof GRANTABLE_PERMISSIONS;

/**
 * These come only with a scope. The routes for administrators need one of the first two: whoever can
 * change keys, mail settings, templates or webhooks can get every other permission through them.
 * The third lets the plugin report the shop's paid statuses, and disconnect itself.
 */
const RESERVED = ['administration:read', 'administration:write', 'shop:write'] as const;

export type Permission = GrantablePermission | (typeof RESERVED)[number];

export const GRANTABLE = Object.keys(GRANTABLE_PERMISSIONS) as readonly GrantablePermission[];
export const PERMISSIONS: readonly Permission[] = [...GRANTABLE, ...RESERVED];

export const isForReading = (permission: Permission): boolean => permission.endsWith(':read');

/** The scopes that a new key can ask for. */
export const KEY_SCOPES = ['read', 'write', 'read_write'] as const;
export type GeneralScope = (typeof KEY_SCOPES)[number];

/** Pairing makes the one `shop` key. A `restricted` key lists its own permissions. */
export const ALL_KEY_SCOPES = [...KEY_SCOPES, 'shop', 'restricted'] as const;
export type KeyScope = (typeof ALL_KEY_SCOPES)[number];

/** A key stores its preset's name, so it gains what a later release adds to that preset. */
export const PRESETS: Record<Exclude<KeyScope, 'restricted'>, readonly Permission[]> = {
  read: PERMISSIONS.filter(isForReading),
  write: PERMISSIONS.filter((permission) => !isForReading(permission)),
  read_write: PERMISSIONS,
  shop: [
    'charges:read',
    'charges:write',
    'customers:read',
    'logins:write',
    'orders:read',
    'products:read',
    'products:write',
    'refunds:write',
    'shop:read',
    'shop:write',
    'wallets:read',
  ],
};

export const isGeneralScope = (scope: KeyScope): scope is GeneralScope =>
  KEY_SCOPES.some((general) => general === scope);

import { resolve } from 'node:path';
import { Currency } from '@wallet/money';
import { IsPort, IsString, Matches } from 'class-validator';
import ipaddr from 'ipaddr.js';
import { LOG_LEVELS, type LogLevel } from './log';
import { hostOf, isLoopbackAddress } from './tls-rule';
import {
  type Environment,
  IsListOf,
  IsOneOf,
  IsUrlWith,
  mustBe,
  readVariables,
  Satisfies,
} from './variables';

export const isAddressOrRange = (text: string): boolean =>
  ipaddr.IPv4.isValidFourPartDecimal(text) ||
  ipaddr.IPv4.isValidCIDRFourPartDecimal(text) ||
  ipaddr.IPv6.isValid(text) ||
  ipaddr.IPv6.isValidCIDR(text);

const isLoopbackHost = (host: string): boolean =>
  /(^|\.)localhost$/i.test(host) || isLoopbackAddress(host);

/** A week outlasts the retries of a webhook, and leaves time to look into a failure. */
const IsRetentionDays = (): PropertyDecorator =>
  Satisfies(
    (days) => /^\d{1,5}$/.test(days) && Number(days) >= 7,
    'a whole number of days from 7 to 99999',
  );

class ProcessVariables {
  @IsString() HOST = '127.0.0.1';
  @IsPort(mustBe('a port number')) PORT = '3000';
  @IsUrlWith('https', 'http') WALLET_PUBLIC_URL?: string;
  @IsString() WALLET_DATA_DIR = 'data';
  @IsListOf((secret) => secret.length >= 32, 'secrets of 32 characters or more')
  WALLET_SECRET: string[] = [];
  @Satisfies((code) => Currency.isKnown(code), 'an ISO 4217 code such as USD')
  WALLET_CURRENCY = 'USD';
  @IsUrlWith('postgres', 'postgresql') DATABASE_URL?: string;
  // A long transaction, such as a verification's, must leave a connection for everything else.
  @Satisfies((size) => /^\d{1,3}$/.test(size) && Number(size) >= 2, 'a whole number from 2 to 999')
  DATABASE_POOL_SIZE?: string;
  // Not checked as a URL, because it may name several hosts.
  @Matches(
    /^esdb(\+discover)?:\/\//,
    mustBe('a connection string that starts with esdb:// or esdb+discover://'),
  )
  EVENTSTORE_URL?: string;
  @IsString() KAFKA_BROKERS?: string;
  @IsOneOf(LOG_LEVELS) WALLET_LOG_LEVEL: LogLevel = 'info';
  @IsString() WALLET_METRICS_TOKEN?: string;
  @IsListOf(isAddressOrRange, 'IP addresses or CIDR ranges') WALLET_TRUSTED_PROXIES: string[] = [];
  @IsListOf(Boolean, 'modules') WALLET_PLUGINS: string[] = [];
  @IsListOf(Boolean, 'names of plugins') WALLET_REMOVED_PLUGINS: string[] = [];
  @IsRetentionDays() WALLET_OUTBOX_RETENTION_DAYS = '30';
  @IsRetentionDays() WALLET_MAIL_RETENTION_DAYS = '90';
  @IsRetentionDays() WALLET_WEBHOOK_RETENTION_DAYS = '30';
}

/** What every process needs. A service declares the variables that only it uses, and calls `read`. */
export class Config {
  readonly host: string;
  readonly port: number;
  /** The base of links in mails, without a trailing slash. */
  readonly publicUrl: string;
  /** Whether its customers are on this machine, as when somebody tries the store out. */
  readonly isLoopbackOnly: boolean;
  readonly dataDir: string;
  readonly secrets: readonly string[];
  readonly currency: Currency;
  readonly databaseUrl: string | undefined;
  readonly databasePoolSize: number | undefined;
  readonly eventStoreUrl: string | undefined;
  /** Whether the tables or the ledger's stream lie outside the data directory. */
  readonly hasOutsideData: boolean;
  /** Whether services talk over Kafka. */
  readonly isCluster: boolean;
  readonly logLevel: LogLevel;
  readonly metricsToken: string | undefined;
  readonly trustedProxies: readonly string[];
  readonly retentionDays: Readonly<Record<'outbox' | 'mail' | 'webhooks', number>>;
  readonly plugins: readonly string[];
  readonly removedPlugins: readonly string[];

  constructor(private readonly environment: Environment) {
    const given = this.read(ProcessVariables);
    this.host = given.HOST;
    this.port = Number(given.PORT);
    this.publicUrl = given.WALLET_PUBLIC_URL?.replace(/\/+$/, '') ?? this.localUrl;
    this.dataDir = resolve(given.WALLET_DATA_DIR);
    this.secrets = given.WALLET_SECRET;
    this.currency = Currency.of(given.WALLET_CURRENCY);
    this.databaseUrl = given.DATABASE_URL;
    this.databasePoolSize = given.DATABASE_POOL_SIZE ? Number(given.DATABASE_POOL_SIZE) : undefined;
    this.eventStoreUrl = given.EVENTSTORE_URL;
    this.hasOutsideData = Boolean(this.databaseUrl ?? this.eventStoreUrl);
    this.isCluster = given.KAFKA_BROKERS !== undefined;
    this.logLevel = given.WALLET_LOG_LEVEL;
    this.metricsToken = given.WALLET_METRICS_TOKEN;
    this.trustedProxies = given.WALLET_TRUSTED_PROXIES;
    this.retentionDays = {
      outbox: Number(given.WALLET_OUTBOX_RETENTION_DAYS),
      mail: Number(given.WALLET_MAIL_RETENTION_DAYS),
      webhooks: Number(given.WALLET_WEBHOOK_RETENTION_DAYS),
    };
    this.plugins = given.WALLET_PLUGINS;
    this.removedPlugins = given.WALLET_REMOVED_PLUGINS;
    // The public URL's default says nothing of a store that listens everywhere or has a proxy.
    this.isLoopbackOnly = given.WALLET_PUBLIC_URL
      ? isLoopbackHost(hostOf(new URL(given.WALLET_PUBLIC_URL)))
      : isLoopbackHost(this.host) && this.trustedProxies.length === 0;
  }

  read<Variables extends object>(declared: new () => Variables): Variables {
    return readVariables(declared, this.environment);
  }

  /** Where this machine reaches the server. */
  get localUrl(): string {
    const host = ['0.0.0.0', '::'].includes(this.host) ? '127.0.0.1' : this.host;
    return `http://${host.includes(':') ? `[${host}]` : host}:${this.port}`;
  }
}

import { resolve } from 'node:path';
import { Currency } from '@wallet/money';
import ipaddr from 'ipaddr.js';
import { StartupError } from './faults';
import { LOG_LEVELS, type LogLevel } from './log';
import { hostOf, isLoopbackAddress } from './tls-rule';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Reads variables. Complaints name the variable and never repeat its value. */
export class Variables {
  constructor(private readonly environment: Environment) {}

  text(name: string): string | undefined {
    return this.environment[name]?.trim() || undefined;
  }

  checked(name: string, expected: string, isValid: (value: string) => boolean): string | undefined {
    const value = this.text(name);
    if (value !== undefined && !isValid(value))
      throw new StartupError(`${name} must be ${expected}.`);
    return value;
  }

  list(name: string, expected: string, isValid: (item: string) => boolean): string[] {
    const split = (value = ''): string[] =>
      value
        .split(',')
        .map((item) => item.trim())
        .filter(Boolean);
    return split(
      this.checked(name, `${expected}, separated by commas`, (value) =>
        split(value).every(isValid),
      ),
    );
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const isChoice = (value: string): boolean => choices.some((choice) => choice === value);
    return this.checked(name, `one of ${choices.join(', ')}`, isChoice) as Choice | undefined;
  }

  port(name: string): number | undefined {
    const isPort = (value: string): boolean => /^\d+$/.test(value) && Number(value) <= 65535;
    const value = this.checked(name, 'a port number', isPort);
    return value === undefined ? undefined : Number(value);
  }

  url(name: string, ...schemes: string[]): string | undefined {
    const starts = schemes.map((scheme) => `${scheme}://`);
    const isUrl = (value: string): boolean =>
      URL.canParse(value) && starts.some((start) => value.startsWith(start));
    return this.checked(name, `a URL that starts with ${starts.join(' or ')}`, isUrl);
  }

  /** Variables that make sense only together. */
  allOrNone(...names: string[]): void {
    const missing = names.filter((name) => this.text(name) === undefined);
    if (missing.length > 0 && missing.length < names.length) {
      const given = names.filter((name) => !missing.includes(name));
      throw new StartupError(
        `${missing.join(' and ')} must be set along with ${given.join(' and ')}.`,
      );
    }
  }
}

export const isAddressOrRange = (text: string): boolean =>
  ipaddr.IPv4.isValidFourPartDecimal(text) ||
  ipaddr.IPv4.isValidCIDRFourPartDecimal(text) ||
  ipaddr.IPv6.isValid(text) ||
  ipaddr.IPv6.isValidCIDR(text);

const isLoopbackHost = (host: string): boolean =>
  /(^|\.)localhost$/i.test(host) || isLoopbackAddress(host);

/** What every process needs. A service reads the variables that only it uses from `variables`. */
export class Config {
  readonly variables: Variables;
  readonly host: string;
  readonly port: number;
  /** The base of links in mails, without a trailing slash. */
  readonly publicUrl: string;
  readonly dataDir: string;
  readonly secrets: readonly string[];
  readonly currency: Currency;
  readonly databaseUrl: string | undefined;
  /** Whether the tables or the ledger's stream lie outside the data directory. */
  readonly hasOutsideData: boolean;
  /** Whether services talk over Kafka. */
  readonly isCluster: boolean;
  readonly logLevel: LogLevel;

  constructor(environment: Environment) {
    const read = (this.variables = new Variables(environment));
    this.host = read.text('HOST') ?? '127.0.0.1';
    this.port = read.port('PORT') ?? 3000;
    this.publicUrl =
      read.url('WALLET_PUBLIC_URL', 'https', 'http')?.replace(/\/+$/, '') ?? this.localUrl;
    this.dataDir = resolve(read.text('WALLET_DATA_DIR') ?? 'data');
    this.secrets = read.list(
      'WALLET_SECRET',
      'secrets of 32 characters or more',
      (secret) => secret.length >= 32,
    );
    this.currency = Currency.of(
      read.checked('WALLET_CURRENCY', 'an ISO 4217 code such as USD', (code) =>
        Currency.isKnown(code),
      ) ?? 'USD',
    );
    this.databaseUrl = read.url('DATABASE_URL', 'postgres', 'postgresql');
    this.hasOutsideData = Boolean(this.databaseUrl ?? read.text('EVENTSTORE_URL'));
    this.isCluster = read.text('KAFKA_BROKERS') !== undefined;
    this.logLevel = read.choice('WALLET_LOG_LEVEL', LOG_LEVELS) ?? 'info';
  }

  /** Whether its customers are on this machine, as when somebody tries the store out. */
  get isLoopbackOnly(): boolean {
    const given = this.variables.text('WALLET_PUBLIC_URL');
    if (given) return isLoopbackHost(hostOf(new URL(given)));
    // The public URL's default says nothing of a store that listens everywhere or has a proxy.
    return isLoopbackHost(this.host) && !this.variables.text('WALLET_TRUSTED_PROXIES');
  }

  /** Where this machine reaches the server. */
  get localUrl(): string {
    const host = ['0.0.0.0', '::'].includes(this.host) ? '127.0.0.1' : this.host;
    return `http://${host.includes(':') ? `[${host}]` : host}:${this.port}`;
  }
}

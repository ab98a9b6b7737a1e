import type { Call, NoArguments, ServiceName } from './call';

/** What `wallet doctor` looks at, in the order of its report. */
export const CHECKS = [
  'services',
  'restore',
  'database',
  'replication',
  'backup',
  'clock',
  'queues',
  'public_url',
  'mail',
  'spf',
  'dkim',
  'dmarc',
  'shop',
] as const;
export type CheckName = (typeof CHECKS)[number];

/** From best to worst. A problem does harm now or can lose money. A warning is a risk, or a doubt. */
export const FINDING_STATUSES = ['ok', 'warning', 'problem'] as const;
export type FindingStatus = (typeof FINDING_STATUSES)[number];

export interface CheckResult {
  readonly check: CheckName;
  readonly status: FindingStatus;
  readonly message: string;
  /** What to do. Null only if the status is `ok`. */
  readonly advice: string | null;
}

/** Makes the findings of one check. */
export const findingsOf = (
  check: CheckName,
): Record<'ok', (message: string) => CheckResult> &
  Record<'warning' | 'problem', (message: string, advice: string) => CheckResult> => ({
  ok: (message) => ({ check, status: 'ok', message, advice: null }),
  warning: (message, advice) => ({ check, status: 'warning', message, advice }),
  problem: (message, advice) => ({ check, status: 'problem', message, advice }),
});

export type CheckupCalls = Record<
  `${ServiceName}.checkup`,
  Call<NoArguments, readonly CheckResult[]>
>;

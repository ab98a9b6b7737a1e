import {
  CHECKS,
  type CheckResult,
  FINDING_STATUSES,
  findingsOf,
  type FindingStatus,
  type ServiceName,
} from '@wallet/contracts';

export interface Report {
  /** That of the worst finding. */
  readonly status: FindingStatus;
  readonly findings: readonly CheckResult[];
}

export function servicesFinding(silent: readonly ServiceName[]): CheckResult {
  const { ok, problem } = findingsOf('services');
  if (silent.length === 0) return ok('Every service answers.');
  return problem(
    `There is no answer from ${new Intl.ListFormat('en').format(silent)}, whose checks are missing here.`,
    'Start what is stopped. If it is running, its log says what it waits for.',
  );
}

/** Several services make the same check, so a finding is given once, and no `ok` stands beside a fault. */
export function reportOf(all: readonly CheckResult[]): Report {
  const findings = CHECKS.flatMap((check) => {
    const own = all.filter((finding) => finding.check === check);
    const faults = own.filter(({ status }) => status !== 'ok');
    const shown = faults.length > 0 ? faults : own;
    return [...new Map(shown.map((finding) => [finding.message, finding])).values()];
  });
  const worst = FINDING_STATUSES.findLast((status) =>
    findings.some((finding) => finding.status === status),
  );
  return { status: worst ?? 'ok', findings };
}

import { type CheckResult, findingsOf } from '@wallet/contracts';
import { durationInWords } from '@wallet/platform';

/** `leadMs` is how far the last event is dated ahead of the store's time, or 0. */
export function leadFindings(leadMs: number): CheckResult[] {
  if (leadMs === 0) return [];
  return [
    findingsOf('clock').problem(
      `The ledger's time stands ${durationInWords(leadMs)} ahead of the clock.`,
      'If the machine\'s clock is right, run "wallet clock confirm".',
    ),
  ];
}

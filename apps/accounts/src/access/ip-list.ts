import { isAddressOrRange } from '@wallet/platform';
import ipaddr from 'ipaddr.js';
import { Problem, type Reading } from '../validation/text';

const LONGEST_LIST = 100;

export function readIpList(input: readonly string[]): Reading<string[]> {
  const list = input.map((entry) => entry.trim());
  return list.length <= LONGEST_LIST && list.every(isAddressOrRange)
    ? list
    : new Problem(`must be up to ${LONGEST_LIST} IP addresses or CIDR ranges`);
}

/** An IPv4 caller matches in either spelling, as a dual-stack socket reports `::ffff:a.b.c.d`. */
export function allowsCaller(list: readonly string[], ip: string): boolean {
  if (list.length === 0) return true;
  if (!ipaddr.isValid(ip)) return false;
  const caller = ipaddr.process(ip);
  return list.some((entry) => {
    if (!entry.includes('/')) return ipaddr.process(entry).toString() === caller.toString();
    const [base, bits] = ipaddr.parseCIDR(entry);
    const isMapped = base instanceof ipaddr.IPv6 && base.isIPv4MappedAddress() && bits >= 96;
    const [start, length] = isMapped ? [base.toIPv4Address(), bits - 96] : [base, bits];
    return start.kind() === caller.kind() && caller.match(start, length);
  });
}

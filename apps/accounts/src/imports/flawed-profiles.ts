import type { CustomerMatch } from './customer-import.rules';
import type { ImportedCustomer } from './reading/import-file';

type Match = (customers: readonly ImportedCustomer[]) => Promise<readonly CustomerMatch[]>;

/** The fields that an import can do without, by their API names. */
const DISPENSABLE: Readonly<Record<string, keyof ImportedCustomer | undefined>> = {
  first_name: 'firstName',
  last_name: 'lastName',
  phone: 'phone',
  billing_email: 'billingEmail',
  roles: 'roles',
};

/** Matches customers, and those who are refused only for their profile again without the flawed fields. */
export async function matchDroppingFlaws(
  customers: readonly ImportedCustomer[],
  match: Match,
): Promise<CustomerMatch[]> {
  const matches = [...(await match(customers))];
  const retries = matches.flatMap(({ action, remarks: flaws = [] }, index) => {
    if (action !== 'refuse') return [];
    const flawed: (string | undefined)[] = flaws.map(({ field }) => DISPENSABLE[field]);
    if (flawed.includes(undefined)) return [];
    const rest = Object.entries(customers[index] ?? {}).filter(([key]) => !flawed.includes(key));
    return [{ index, flaws, customer: Object.fromEntries(rest) }];
  });
  if (retries.length === 0) return matches;

  const answers = await match(retries.map(({ customer }) => customer));
  for (const [position, { index, flaws }] of retries.entries()) {
    const answer = answers[position];
    if (!answer) continue;
    const dropped = flaws.map(({ field, cause }) => ({ field, cause: `${cause} It is left out.` }));
    matches[index] =
      answer.action === 'refuse'
        ? answer
        : { ...answer, remarks: [...dropped, ...(answer.remarks ?? [])] };
  }
  return matches;
}

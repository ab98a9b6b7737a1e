import { DAY } from '@wallet/platform';
import { leadFindings } from './clock.rules';

it("reports the ledger's time only when it is ahead", () => {
  expect(leadFindings(0)).toEqual([]);
  expect(leadFindings(365 * DAY)).toMatchObject([
    { status: 'problem', message: expect.stringContaining('365 days ahead') },
  ]);
});

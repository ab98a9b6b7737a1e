import { lastSkippedId } from './restored-ids';

const skip = (last: number, takenAt: string, restoredAt: string, first = 1) =>
  lastSkippedId(
    { first, last, perSecond: 1 },
    { backupTakenAt: new Date(takenAt), restoredAt: new Date(restoredAt) },
  );
const DAY_OF_IDS = 86_400;

describe('the id that a restored store counts on from', () => {
  it('leaves a million ids and one a second for the lost time', () => {
    expect(skip(900_000_000, '2027-01-01', '2027-01-02')).toBe(901_000_000 + DAY_OF_IDS);
  });

  it.each([7, 900_000_000])('rises when the same backup at id %d is restored again', (last) => {
    const first = skip(last, '2027-01-01', '2027-01-02');
    expect(skip(last, '2027-01-01', '2027-01-03')).toBe(first + DAY_OF_IDS);
  });

  it('rises whether an older or a newer backup is restored next', () => {
    const first = skip(200, '2027-02-01', '2027-03-01');
    expect(skip(100, '2027-01-01', '2027-03-02')).toBe(first + DAY_OF_IDS);
    expect(skip(300, '2027-02-15', '2027-03-02')).toBe(first + DAY_OF_IDS);
  });

  it('still skips when the clock is behind the backup', () => {
    expect(skip(7, '2020-01-02', '2020-01-01')).toBe(1_000_007);
  });

  it("keeps customers' ids within 32 bits for decades", () => {
    expect(skip(1_000_000_005, '2027-01-01', '2060-01-01', 1_000_000_000)).toBeLessThan(2 ** 31);
  });
});

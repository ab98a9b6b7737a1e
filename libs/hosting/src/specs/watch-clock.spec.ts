import { eventually } from '@wallet/database/testing';
import { DAY } from '@wallet/platform';
import { CLOCK_WATCH_MS, watchClock } from '../clock/watch-clock';
import { useTestServices } from '../testing/test-services';

const stage = useTestServices();

test("a process without a database ends its leap only when the ledger's time has followed", async () => {
  let [isConfirmed, asked] = [false, 0];
  const state = () => {
    asked++;
    return { storeTime: stage.clock.date(isConfirmed ? 0 : -DAY).toISOString() };
  };
  const gateway = await stage.open({ ledger: { calls: { 'ledger.clock': state } } });
  const stop = watchClock(gateway);
  const leapInDays = () => Math.round(gateway.clock.leapMs / DAY);

  stage.clock.leap(DAY);
  await eventually(() => {
    stage.clock.advance(CLOCK_WATCH_MS);
    expect(asked).toBeGreaterThan(1);
  });
  expect(leapInDays()).toBe(1);

  isConfirmed = true;
  await eventually(() => {
    stage.clock.advance(CLOCK_WATCH_MS);
    expect(leapInDays()).toBe(0);
  });
  await stop();
});

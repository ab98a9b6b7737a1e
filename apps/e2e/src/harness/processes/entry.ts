// The real `wallet` command on a clock that the parent process can move.
import { main } from '@wallet/cli';
import { MovableClock } from '@wallet/platform';

const clock = new MovableClock(Number(process.env.WALLET_TEST_CLOCK_OFFSET));

process.on('message', ({ advanceMs }: { advanceMs: number }) => {
  clock.advance(advanceMs);
  process.send?.('moved');
});
// The channel must neither keep a stopped server alive nor let one outlive the tests.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
process.channel?.unref();

await main(process.argv, clock);

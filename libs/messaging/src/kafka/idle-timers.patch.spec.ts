import { createRequire } from 'node:module';
import { patchIdleTimers } from './idle-timers.patch';

const require = createRequire(import.meta.url);

test('kafkajs is the version that the patch was written for; after an upgrade, see if it is still needed', () => {
  expect(require('kafkajs/package.json').version).toBe('2.2.4');
});

test('an idle connection sets a timer without the patch, and none with it', () => {
  const RequestQueue = require('kafkajs/src/network/requestQueue');
  function setsTimer() {
    const queue = new RequestQueue({ logger: { debug() {} } });
    queue.scheduleCheckPendingRequests();
    clearTimeout(queue.throttleCheckTimeoutId);
    return queue.throttleCheckTimeoutId !== null;
  }
  expect(setsTimer()).toBe(true);
  patchIdleTimers();
  expect(setsTimer()).toBe(false);
});

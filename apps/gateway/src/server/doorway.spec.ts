import { Server } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Doorway } from './doorway';

it('starts work at once, except while every turn brings a connection', async () => {
  const server = new Server();
  const doorway = new Doorway(server);
  const started = [];
  doorway.whenClear(() => started.push('before'));
  for (const turn of [1, 2, 3]) {
    server.emit('connection');
    doorway.whenClear(() => started.push(turn));
    await nextTurn();
  }
  expect(started).toEqual(['before']);
  await nextTurn();
  doorway.whenClear(() => started.push('after'));
  expect(started).toEqual(['before', 1, 2, 3, 'after']);
});

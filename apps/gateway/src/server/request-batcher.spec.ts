import { Server } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { RequestBatcher } from './request-batcher';

let server, started, arrive;

beforeEach(() => {
  server = new Server();
  started = [];
  const batcher = new RequestBatcher(server);
  arrive = (name) => batcher.add(() => started.push(name));
});

it("starts a turn's requests together, at its end", async () => {
  ['a', 'b'].forEach((name) => arrive(name));
  expect(started).toEqual([]);
  await nextTurn();
  expect(started).toEqual(['a', 'b']);
});

it('holds them while every turn brings a connection', async () => {
  for (const turn of [1, 2, 3]) {
    server.emit('connection');
    arrive(turn);
    await nextTurn();
  }
  expect(started).toEqual([]);
  await nextTurn();
  expect(started).toEqual([1, 2, 3]);
});

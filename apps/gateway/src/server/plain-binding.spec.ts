import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { bindWithoutAccessors } from './plain-binding';

const { bind } = AsyncResource.prototype;
beforeAll(bindWithoutAccessors);
afterAll(() => Object.assign(AsyncResource.prototype, { bind }));

function describeCall(...parts) {
  return { self: this, parts };
}

test('a bound callback runs where its resource was made', () => {
  const storage = new AsyncLocalStorage();
  const bound = storage.run('made', () => AsyncResource.bind(() => storage.getStore()));
  expect(storage.run('called', bound)).toBe('made');
  storage.disable();
});

test('it gets its arguments, and its caller’s `this` unless one was fixed', () => {
  const resource = new AsyncResource('spec');
  const [free, fixed] = [resource.bind(describeCall), resource.bind(describeCall, 'fixed')];
  expect(free.call('caller', 1, 2)).toEqual({ self: 'caller', parts: [1, 2] });
  expect(fixed.call('caller', 1, 2)).toEqual({ self: 'fixed', parts: [1, 2] });
  expect(Object.hasOwn(free, 'asyncResource')).toBe(false);
});
